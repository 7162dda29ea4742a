// The `write` method of a class or an object type.
import type { Property, TypeModel } from "../model/model.js";
import { acceptsNull, isNullablePrimitive, omitsNullByDefault, typeKey } from "../model/type-models.js";
import { CURRENT_KEY, nextLink, ownKeys, showingKeys, takesNextKey } from "./keys.js";
import type { ObjectJob } from "./read-object.js";
import { hasParameterType } from "./read-property.js";
import { block, constant } from "./text.js";
import { convert, jsonAt, setAt } from "./values.js";
import { propertyValue, writeIndexes, writeShared } from "./write-shared.js";

const UNKNOWN: TypeModel = { kind: "builtin", name: "unknown" };
/** Up to here, an object that grows from `{}` keeps a fixed shape. */
const MAX_GROWN_KEYS = 16;

export function writeMethod(job: ObjectJob): string[] {
  const { factory, body, variables } = job;
  if (body.isInline) {
    const index = body.properties.findIndex(({ role }) => role === "key");
    const { type } = body.properties[index]!;
    const lines = [
      `if (!${factory.call("canWrite", "value", "run", "key", "depth - 1")}) return;`,
      `const ${variables[index]} = ${propertyValue(job, body.properties[index]!, "key")};`,
      ...(body.properties[index]!.access.kind === "accessor" ? [`if (${variables[index]} === run) return;`] : []),
      `return ${convert(factory, "write", type, variables[index]!, { key: "key", depth: "depth" })};`,
    ];
    return block("write(value, run, key, depth) {", lines, "},");
  }

  const lines = [
    `if (!${mayEnter(job)}) return;`,
    "const mark = run.issues.length;",
    `const json = ${emptyObject(job)};`,
  ];
  for (const { key, labels } of body.labels)
    lines.push(showingKeys(setAt(factory, "json", key, constant(labels[0]!)), key));
  const lastChecks: string[] = [];
  for (const [index, property] of body.properties.entries()) {
    if (property.role === "key") lines.push(...writeKey(job, property), ...checkLabel(job, property));
    else if (property.role !== "supplied") lines.push(...writeShared(job, property, variables[index]!, lastChecks));
  }
  lines.push(...writeIndexes(job), ...lastChecks, ...checkSparse(job));
  lines.push(`return ${factory.call("finish", "json", "run", "key", "mark")};`);
  return factory.method("write(value, run, key, depth)", lines);
}

function mayEnter({ factory, body: { indexes } }: ObjectJob): string {
  if (indexes.length === 0) return factory.call("canWrite", "value", "run", "key", "depth");
  const isRaw = indexes.some(({ type }) => "key" in type && typeKey(type.value) === typeKey(UNKNOWN));
  return factory.call("canWriteEntries", "value", "run", "key", "depth", isRaw ? "true" : undefined);
}

/** A property at the label's key must hold one of the class's labels. A fallback may hold any. */
function checkLabel({ factory, body }: ObjectJob, { keys }: Property): string[] {
  const label = body.labels.find(({ key, isOpen }) => key === keys[0] && !isOpen);
  if (!label) return [];
  const labels = factory.constant("labels", constant(label.labels));
  return [`${factory.call("checkLabel", jsonAt(factory, label.key), labels, "run", factory.key(label.key))};`];
}

/** Any object passes for a model that requires nothing. */
function checkSparse({ factory, body, model }: ObjectJob): string[] {
  const written = body.properties.filter(({ role }) => role !== "supplied");
  if (body.construction?.isAbstract) return [];
  if (body.labels.length + body.indexes.length > 0 || written.some(({ isOptional }) => !isOptional)) return [];
  const isStrange = body.construction ? `!(value instanceof ${model()})` : "value.constructor !== Object";
  return [`if (${isStrange}) ${factory.call("checkSparse", "value", "json", "run")};`];
}

/** Keys that stay undefined do no harm on the way to text, unless another writer shares the object. */
function emptyObject({ factory, body }: ObjectJob): string {
  const isOwn = ({ role, isOptional, type }: Property): boolean =>
    role === "key" && !(isOptional && type.kind === "literal");
  return body.properties.length > MAX_GROWN_KEYS && body.indexes.length === 0 && body.properties.every(isOwn)
    ? `run.owned ? { ...${factory.constant("blank", factory.call("blankOf", factory.keyList(ownKeys(body))))} } : {}`
    : "{}";
}

function writeKey(job: ObjectJob, property: Property): string[] {
  const { factory, body } = job;
  const { type, keys, isOptional } = property;
  const isInTurn = takesNextKey(property);
  const key = isInTurn ? CURRENT_KEY : factory.key(keys[0]!);
  const variable = "found";
  const value = propertyValue(job, property, key);
  const isParameter = hasParameterType(type);
  const written = (operand: string): string => convert(factory, "write", type, operand, { key, depth: "depth + 1" });
  const store = (operand: string): string => {
    // What a type parameter stands for may be undefined, and its key is then left out.
    if (isParameter) return `${factory.call("setDefined", "json", key, written(operand))};`;
    return isInTurn ? `json[${key}] = ${written(operand)};` : setAt(factory, "json", keys[0]!, written(operand));
  };
  const conditions = isOptional || property.isWrittenAsLabel ? [`${variable} !== undefined`] : [];
  if (property.isWrittenAsLabel) conditions.push(`${variable} !== null`);
  // The run stands in for the value of a getter that threw, since no property can hold it.
  if (property.access.kind === "accessor") conditions.unshift(`${variable} !== run`);
  if (property.mayOmitNull && (acceptsNull(type) || isParameter)) {
    const keepsNull = omitsNullByDefault(body, property) ? "run.omitNulls === false" : "!run.omitNulls";
    const isNeeded = isParameter && property.whenAbsent.kind === "codec" ? ` || !${factory.codec(type)}.omissible` : "";
    const isPresent = `${variable} !== null || ${keepsNull}${isNeeded}`;
    conditions.push(conditions.length > 0 ? `(${isPresent})` : isPresent);
  }
  if (conditions.length === 0 && !isParameter && !isNullablePrimitive(type))
    return [showingKeys(isInTurn ? `json[(${nextLink(job)}).key] = ${written(value)};` : store(value), keys[0]!)];

  const guard = conditions.length > 0 ? `if (${conditions.join(" && ")}) ` : "";
  const lines = [`${factory.working(variable)} = ${value};`, showingKeys(guard + store(variable), keys[0]!)];
  return isInTurn ? [`${nextLink(job)};`, ...lines] : lines;
}
