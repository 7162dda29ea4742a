// The names of the platform, whose objects no build can rename.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

const require = createRequire(import.meta.url);

/** What terser's list lacks. */
const MORE = "errors prepareStackTrace ref unref hasRef minimumFractionDigits maximumFractionDigits".split(" ");
/** Most of a server's objects come from these, also when a framework imports them and the project does not. */
const NODE_MODULES = ["buffer", "events", "fs", "http", "net", "os", "path", "process", "stream", "url"];

let language: Promise<Set<string>> | undefined;

/** JavaScript's and the DOM's, from the list that terser keeps. Its `exports` hide the file, so it is found by path. */
export function builtInNames(): Promise<ReadonlySet<string>> {
  const file = new URL("tools/domprops.js", pathToFileURL(require.resolve("terser/package.json")));
  return (language ??= import(file.href).then(({ domprops }) => new Set([...(domprops as string[]), ...MORE])));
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
