// A type to its schema, and to the function that holds it in a generated module.
import type { Model, TypeModel } from "../../model/model.js";
import type { SchemaPlan } from "../../plan/module.js";
import { block, quote } from "../text.js";
import { DIALECTS, translated, type SchemaTarget } from "./dialects.js";
import { SchemaDocument, type Direction } from "./document.js";
import { substitute } from "./instances.js";
import { definitionSchema, typeSchema } from "./types.js";
import { wireOf } from "./wires.js";

export const SCHEMA_TARGETS = Object.keys(DIALECTS) as SchemaTarget[];

export function isSchemaTarget(name: string | undefined): name is SchemaTarget {
  return SCHEMA_TARGETS.includes(name as SchemaTarget);
}

/** As JSON text, which no minifier renames. */
export function schemaText(closed: Model, type: TypeModel, target: SchemaTarget, direction: Direction): string {
  // Describing an adapter's wire may add definitions.
  const model = { ...closed, definitions: new Map(closed.definitions) };
  const root = outerWire(model, substitute(model, type), direction);
  const dialect = DIALECTS[target];
  const document = new SchemaDocument(model, root, direction);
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

function outerWire(model: Model, type: TypeModel, direction: Direction): TypeModel {
  if (type.kind === "optional") return outerWire(model, type.type, direction);
  return type.kind === "using" || type.kind === "registered"
    ? outerWire(model, wireOf(model, type, direction), direction)
    : type;
}

/** It gives a text for each target, then for each target's output. What is not asked for, or equals the input, is 0. */
export function emitSchemas({ name, type, model, target: wanted, hasOutput }: SchemaPlan): string[] {
  const only = isSchemaTarget(wanted) ? wanted : undefined;
  const inputs = SCHEMA_TARGETS.map((target) =>
    only && only !== target ? "" : schemaText(model, type, target, "input"),
  );
  const outputs = hasOutput ? SCHEMA_TARGETS.map((target) => schemaText(model, type, target, "output")) : [];
  const texts = [...inputs, ...outputs.map((text, index) => (text === inputs[index] ? "" : text))];
  const lines = texts.map((text) => `${text ? quote(text) : 0},`);
  return block(`export function ${name}() {`, block("return [", lines, "];"));
}
