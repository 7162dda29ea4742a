exports.connect = require("./connect.js");
