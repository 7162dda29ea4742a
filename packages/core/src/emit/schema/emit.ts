// A type to its schema, and to the function that holds it in a generated module.
import type { SchemaTarget } from "../../api.js";
import type { TypeModel } from "../../model/model.js";
import { block, quote } from "../text.js";
import { DIALECTS, translated } from "./dialects.js";
import { SchemaDocument, type Direction } from "./document.js";
import { substitute } from "./instances.js";
import { definitionSchema, typeSchema } from "./types.js";
import { wireOf } from "./wires.js";

export const SCHEMA_TARGETS = Object.keys(DIALECTS) as SchemaTarget[];

export function isSchemaTarget(name: string | undefined): name is SchemaTarget {
  return SCHEMA_TARGETS.includes(name as SchemaTarget);
}

/** As JSON text, which no minifier renames. */
export function schemaText(type: TypeModel, target: SchemaTarget, direction: Direction): string {
  const root = unserved(substitute(type), direction);
  const dialect = DIALECTS[target];
  const document = new SchemaDocument(root, direction);
  const schema = translated(
    root.kind === "reference" ? definitionSchema(document, root) : typeSchema(document, root),
    dialect,
  );
  const definitions = document.definitions().map(([name, part]) => [name, translated(part, dialect)]);
  return JSON.stringify({
    $schema: dialect.uri,
    ...schema,
    [dialect.definitions]: definitions.length > 0 ? Object.fromEntries(definitions) : undefined,
  });
}

function unserved(type: TypeModel, direction: Direction): TypeModel {
  if (type.kind === "optional") return unserved(type.type, direction);
  return type.kind === "using" || type.kind === "registered" ? unserved(wireOf(type, direction), direction) : type;
}

/** It gives a text for each target, then for each target's output. What is not asked for, or equals the input, is 0. */
export function emitSchemas(
  name: string,
  type: TypeModel,
  only: SchemaTarget | undefined,
  hasOutput: boolean,
): string[] {
  const inputs = SCHEMA_TARGETS.map((target) => (only && only !== target ? "" : schemaText(type, target, "input")));
  const outputs = hasOutput ? SCHEMA_TARGETS.map((target) => schemaText(type, target, "output")) : [];
  const texts = [...inputs, ...outputs.map((text, index) => (text === inputs[index] ? "" : text))];
  const lines = texts.map((text) => `${text ? quote(text) : 0},`);
  return block(`export function ${name}() {`, block("return [", lines, "];"));
}
