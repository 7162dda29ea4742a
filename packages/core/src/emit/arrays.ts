// The loop that reads an array of one type.
// The runtime's own loop meets every type, so an engine cannot inline the elements' reader into it.
import type { TypeModel } from "../model/model.js";
import type { Imports } from "./imports.js";

/** Models and tuples, and arrays of them. A built-in type's loop would be repeated in nearly every module. */
export function meritsOwnLoop(element: TypeModel): boolean {
  return element.kind === "array" ? meritsOwnLoop(element.element) : element.kind === "reference";
}

/** A function for the second argument of `arrayWithReaderOf`. */
export function arrayReader(imports: Imports, name: string): string[] {
  return [
    `function ${name}(element, general) {`,
    "  return (json, run, key, depth) => {",
    "    if (!Array.isArray(json) || depth >= run.maxDepth) return general(json, run, key, depth);",
    "    const mark = run.issues.length;",
    `    let list = ${imports.runtime("resultFor")}(json, run);`,
    "    for (let index = 0; index < json.length; index++) {",
    "      const value = element.read(json[index], run, index, depth + 1);",
    "      if (Object.is(value, json[index])) continue;",
    "      if (list === json && !run.owned) list = [...json];",
    "      list[index] = value;",
    "    }",
    `    return ${imports.runtime("finish")}(list, run, key, mark);`,
    "  };",
    "}",
  ];
}
