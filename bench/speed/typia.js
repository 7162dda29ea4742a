// typia works from types, at build time, so its shapes go through TypeScript.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { shapes, translate } from "./shapes.js";

const { transform } = createRequire(import.meta.url)("typia/lib/transform");

const typeOf = (shape) =>
  translate(shape, {
    string: () => "string",
    number: () => "number",
    boolean: () => "boolean",
    date: () => '(string & tags.Format<"date-time">)',
    oneOf: (values) => `(${values.map((value) => JSON.stringify(value)).join(" | ")})`,
    nullable: (of) => `(${of} | null)`,
    optional: (of) => of,
    array: (of) => `${of}[]`,
    record: (of) => `Record<string, ${of}>`,
    tuple: (members) => `[${members}]`,
    object: (types, { fields }) =>
      `{ ${Object.keys(types).map((key) => `${key}${fields[key].kind === "optional" ? "?" : ""}: ${types[key]}`)} }`,
    labelled: (members) => `(${members.join(" | ")})`,
  });

/** Writes typia.js, whose `typia` has the functions for each shape. */
export function buildTypia(folder) {
  const entries = Object.entries(shapes).map(
    ([name, shape]) => `${name}: {
      fromJson: library.json.createAssertParse<${typeOf(shape)}>(),
      fromJsonValue: library.misc.createAssertClone<${typeOf(shape)}>(),
      toJson: library.json.createStringify<${typeOf(shape)}>(),
    }`,
  );
  const source = join(folder, "typia.ts");
  writeFileSync(source, `import library, { type tags } from "typia";\nexport const typia = { ${entries} };`);
  const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, types: [] };
  const program = ts.createProgram([source], options);
  const addDiagnostic = ({ messageText }) => {
    throw new Error(`typia: ${messageText}`);
  };
  program.emit(undefined, undefined, undefined, false, { before: [transform(program, {}, { addDiagnostic })] });
}
