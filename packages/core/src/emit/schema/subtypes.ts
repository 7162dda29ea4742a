// The schema of a union or a class hierarchy that one key tells apart.
import { allOf, anyOf, oneOfValues, type JsonSchema } from "../../model/json-schema.js";
import type { SubtypeCase, SubtypesBody } from "../../model/model.js";
import { objectBodyOf } from "../../model/wire.js";
import type { SchemaDocument } from "./document.js";
import { instantiatedBody } from "./instances.js";
import { typeSchema, type SharedObject } from "./types.js";
import { wireOf } from "./wires.js";

export function subtypesSchema(document: SchemaDocument, body: SubtypesBody, outer?: SharedObject): JsonSchema {
  const labelled = labelledSchema(document, body, outer);
  if (!body.unlabelled || document.direction === "output") return labelled;
  const has = (key: string): JsonSchema => ({ type: "object", required: [key] });
  const hasAnyLabel = anyOf([body.key, ...body.unlabelled.innerKeys].map(has));
  const unlabelled = typeSchema(document, body.unlabelled.type, { sharing: outer });
  return anyOf([allOf([labelled, has(body.key)]), allOf([unlabelled, { not: hasAnyLabel }])]);
}

function labelledSchema(document: SchemaDocument, { key, cases }: SubtypesBody, outer?: SharedObject): JsonSchema {
  const isInput = document.direction === "input";
  const hasFallback = cases.some(({ isFallback }) => isFallback);
  const labelled = (labels: SubtypeCase["labels"]): JsonSchema => ({
    type: "object",
    properties: Object.fromEntries([[key, oneOfValues(labels)]]),
    required: [key],
  });
  const sharing = { claimed: [...(outer?.claimed ?? []), key], isFlattened: !!outer?.isFlattened };

  const schemas = cases.map((subtype) => {
    const { type, labels, isFallback } = subtype;
    const isKnown = knowsLabel(document, subtype, key);
    const schema = typeSchema(
      document,
      type,
      outer || (!isKnown && judgesOtherKeys(document, type)) ? { sharing } : {},
    );
    if (isInput && isFallback) {
      const others = cases.flatMap((other) => (other === subtype ? [] : other.labels));
      return others.length > 0 ? allOf([schema, { not: labelled(others) }]) : schema;
    }
    if (isKnown && (!isInput || !hasFallback)) return schema;
    return isFallback ? schema : allOf([schema, labelled(labels)]);
  });
  // A fallback may write any label, also another subtype's.
  const choice = hasFallback && !isInput ? { anyOf: schemas } : { oneOf: schemas };
  return { type: "object", required: hasFallback ? undefined : [key], ...choice };
}

/** Whether the subtype's own schema names the key, and allows there no other subtype's label. */
function knowsLabel({ model }: SchemaDocument, { type }: SubtypeCase, key: string): boolean {
  const body = objectBodyOf(model.definitions, type);
  if (body?.labels.some((label) => label.key === key)) return true;
  const property = body?.properties.find(({ role, keys }) => role === "key" && keys[0] === key);
  return property?.type.kind === "literal" && !property.nullAsAbsent && !property.skipsInvalid;
}

/** Whether the type's own schema could take the label for an unknown key, or for an entry. */
function judgesOtherKeys(document: SchemaDocument, type: SubtypeCase["type"]): boolean {
  if (type.kind === "using" || type.kind === "registered")
    return judgesOtherKeys(document, wireOf(document.model, type, document.direction));
  const body = type.kind === "reference" ? instantiatedBody(document.model, type) : undefined;
  if (body?.kind === "subtypes") return body.cases.some((subtype) => judgesOtherKeys(document, subtype.type));
  if (body?.kind !== "object") return true;
  return (
    body.rejectsUnknownKeys ||
    body.indexes.length > 0 ||
    body.properties.some(({ role, isOpen }) => role === "rest" || isOpen)
  );
}
