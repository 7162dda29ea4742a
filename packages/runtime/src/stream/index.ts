export { readJsonArray, readJsonLines, type ReadArrayOptions } from "./read.js";
export type { Source } from "./source.js";
export { writeJsonArray, writeJsonLines, type Values } from "./write.js";
