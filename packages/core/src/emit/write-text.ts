// Writes a small object of primitives by concatenation, which is faster than `JSON.stringify` while it stays small.
import { BUILTINS } from "../model/builtins.js";
import type { ObjectBody, Property, TypeModel } from "../model/model.js";
import { omitsNullByDefault, withoutNullish } from "../model/type-models.js";
import type { Factory } from "./factory.js";
import type { ObjectJob } from "./read-object.js";
import { block, constant, member, quote } from "./text.js";
import { hasQuickTest, quickTest } from "./values.js";

const MAX_PROPERTIES = 16;

/** Whether it holds only what is checked inline, so that no adapter can put anything else in it. */
export function isFlat(body: ObjectBody): boolean {
  const written = writtenProperties(body);
  const [first] = written;
  const keys = [...body.labels.map(({ key }) => key), ...written.map((property) => property.keys[0] ?? "")];
  return (
    !body.isInline &&
    !body.properties.some(({ isWrittenAsLabel }) => isWrittenAsLabel) &&
    body.indexes.length === 0 &&
    written.length <= MAX_PROPERTIES &&
    written.every(({ role, access, type }) => role === "key" && access.kind === "plain" && isSimple(type)) &&
    // Every later key can then start with a comma.
    (body.labels.length > 0 || (!!first && !first.isOptional && !omitsNull(body, first))) &&
    body.labels.every(({ labels }) => typeof labels[0] !== "bigint") &&
    // A fallback's own property takes the place of its label.
    new Set(keys).size === keys.length &&
    // An object puts such keys first, whatever their order.
    !keys.some((key) => /^\d+$/.test(key))
  );
}

/** For all but a valid value it gives undefined, and `write` takes over. */
export function toTextMethod({ factory, body, variables }: ObjectJob): string[] {
  const options = factory.names.take("options");
  const lines = [`if (!${factory.call("canConcatenate", "value", options)}) return;`];
  const pieces: string[] = [];
  // Fixed text is held back, so that it becomes one string with the fixed text that follows.
  let pending = "{";
  let separator = "";
  const field = (key: string): string => {
    const text = `${separator}${JSON.stringify(key)}:`;
    separator = ",";
    return text;
  };
  for (const { key, labels } of body.labels) pending += field(key) + JSON.stringify(labels[0]);

  for (const property of writtenProperties(body)) {
    const variable = variables[body.properties.indexOf(property)]!;
    const type = withoutNullish(property.type);
    const head = pending + field(property.keys[0]!);
    const empties: [value: string, text: string][] = [];
    if (property.isOptional) empties.push(["undefined", pending]);
    if (type !== property.type) empties.push(["null", omitsNull(body, property) ? pending : `${head}null`]);

    const isValid = [...empties.map(([empty]) => `${variable} === ${empty}`), test(factory, type, variable)];
    lines.push(`const ${variable} = ${member("value", property.name)};`, `if (!(${isValid.join(" || ")})) return;`);

    const [piece, closing] = present(factory, type, head, variable);
    const choices = empties.map(([empty, text]) => `${variable} === ${empty} ? ${quote(text)} : `).join("");
    pieces.push(choices ? `(${choices}${piece}${closing && ` + ${quote(closing)}`})` : piece);
    pending = choices ? "" : closing;
  }
  const [firstPiece, ...others] = [...pieces, quote(`${pending}}`)];
  const text = [`return ${firstPiece}`, ...others.map((piece) => `  + ${piece}`)];
  lines.push(...text.with(-1, `${text.at(-1)};`));
  // A proxy or a subclass's getter may throw, which is for `write` to report.
  return block(`toText(value, ${options}) {`, block("try {", lines, "} catch {}"), "},");
}

function writtenProperties({ properties }: ObjectBody): Property[] {
  return properties.filter(({ role }) => role !== "supplied");
}

function omitsNull(body: ObjectBody, property: Property): boolean {
  return omitsNullByDefault(body, property) && property.type.kind === "nullable";
}

function isSimple(type: TypeModel): boolean {
  const inner = type.kind === "nullable" ? type.type : type;
  if (inner.kind === "literal") return inner.value !== null && typeof inner.value !== "bigint";
  return hasQuickTest(inner) || (inner.kind === "builtin" && !!BUILTINS[inner.name].check?.bounds);
}

function test(factory: Factory, type: TypeModel, variable: string): string {
  if (type.kind === "literal") return `${variable} === ${constant(type.value)}`;
  if (type.kind !== "builtin" || hasQuickTest(type)) return quickTest(factory, type, variable)!;
  const [min, max] = BUILTINS[type.name].check!.bounds!;
  return `${factory.call("isInt", variable)} && ${variable} >= ${min} && ${variable} <= ${max}`;
}

/** The expression of `head` and a value that is there, and the fixed text that must follow it. */
function present(factory: Factory, type: TypeModel, head: string, variable: string): [piece: string, closing: string] {
  if (type.kind === "literal") return [quote(head + JSON.stringify(type.value)), ""];
  const name = type.kind === "builtin" && type.name;
  if (name === "string") return [`${quote(`${head}"`)} + ${factory.call("escaped", variable)}`, '"'];
  if (name === "boolean") return [`(${variable} ? ${quote(`${head}true`)} : ${quote(`${head}false`)})`, ""];
  return [`${quote(head)} + ${variable}`, ""];
}
