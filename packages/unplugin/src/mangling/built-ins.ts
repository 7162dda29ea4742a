// The names of the platform, whose objects no build can rename.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const require = createRequire(import.meta.url);

/** What terser's list lacks. */
const MORE = "errors prepareStackTrace ref unref hasRef minimumFractionDigits maximumFractionDigits".split(" ");
/** Most of a server's objects come from these, also when a framework imports them and the project does not. */
const NODE_MODULES = ["buffer", "events", "fs", "http", "net", "os", "path", "process", "stream", "url"];

let language: Set<string> | undefined;

/** JavaScript's and the DOM's, from the list that terser keeps. Its `exports` hide the file, so it is found by path. */
export function builtInNames(): ReadonlySet<string> {
  if (language) return language;
  const text = readFileSync(join(require.resolve("terser/package.json"), "../tools/domprops.js"), "utf8");
  // The module is one array of 9,000 strings, which is several times as quick to search as to run.
  return (language = new Set([...text.match(/(?<=["'])[\w$]+(?=["'])/g)!, ...MORE]));
}

/** The exports of Node's modules, the members of their classes, and the fields that their constructors set. */
export function nodeNames(specifiers: readonly string[]): Set<string> {
  const names = new Set<string>();
  const seen = new Set<unknown>();
  const visit = (value: unknown, depth: number): void => {
    if (Object(value) !== value || seen.has(value) || value === process.env) return;
    seen.add(value);
    if (typeof value === "function")
      for (const [, field] of Function.prototype.toString.call(value).matchAll(/\bthis\.(\w+)/g)) names.add(field!);
    for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
      names.add(name);
      if (depth > 0) visit(property.value, depth - 1);
    }
  };
  for (const specifier of [...NODE_MODULES, ...specifiers]) visit(require(specifier), 2);
  return names;
}
