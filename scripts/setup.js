// `npm run setup [-- --all]`. With `--all`, it also installs the packages that test/published needs.
import { setUp } from "./workspace.js";

setUp({ all: process.argv.includes("--all") });
