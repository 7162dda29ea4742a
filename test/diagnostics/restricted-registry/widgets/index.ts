export { registry } from "virtual:adapter-registry";
