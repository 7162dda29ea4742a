// The `write` method of a class or an object type.
import type { Property } from "../model/model.js";
import { acceptsNull, isNullablePrimitive, omitsNullByDefault } from "../model/type-models.js";
import { CURRENT_KEY, nextLink, ownKeys, showingKeys, takesNextKey } from "./keys.js";
import type { ObjectJob } from "./read-object.js";
import { hasParameterType } from "./read-property.js";
import { block, constant, regExp } from "./text.js";
import { convert, getProperty, setAt } from "./values.js";

const HERE = { key: "undefined", depth: "depth" };
/** Up to here, an object that grows from `{}` keeps a fixed shape. */
const MAX_GROWN_KEYS = 16;

export function writeMethod(job: ObjectJob): string[] {
  const { factory, body, variables } = job;
  if (body.isInline) {
    const index = body.properties.findIndex(({ role }) => role === "key");
    const { type } = body.properties[index]!;
    const lines = [
      `if (!${factory.call("canWrite", "value", "run", "key", "depth - 1")}) return;`,
      `const ${variables[index]} = ${valueOf(job, body.properties[index]!, "key")};`,
      ...(body.properties[index]!.access.kind === "accessor" ? [`if (${variables[index]} === run) return;`] : []),
      `return ${convert(factory, "write", type, variables[index]!, { key: "key", depth: "depth" })};`,
    ];
    return block("write(value, run, key, depth) {", lines, "},");
  }

  const lines = [
    `if (!${factory.call("canWrite", "value", "run", "key", "depth")}) return;`,
    "const mark = run.issues.length;",
    `const json = ${emptyObject(job)};`,
  ];
  for (const { key, labels } of body.labels)
    lines.push(showingKeys(setAt(factory, "json", key, constant(labels[0]!)), key));
  for (const [index, property] of body.properties.entries()) {
    if (property.role === "supplied" || property.isWrittenAsLabel) continue;
    lines.push(...(property.role === "key" ? writeKey(job, property) : writeShared(job, property, variables[index]!)));
  }
  if (body.indexes.length > 0) {
    const taken = factory.names.take("taken");
    lines.push(
      `const ${taken} = ${factory.call("claimedKeys", factory.keyList(body.properties.map(({ name }) => name)))};`,
    );
    for (const { type, pattern } of body.indexes) {
      const entries = factory.call(
        "takeUnclaimed",
        "value",
        taken,
        pattern && factory.constant("pattern", regExp(pattern)),
      );
      lines.push(
        `${factory.call("mergeEntries", "json", convert(factory, "write", type, entries, HERE), "run", job.keys)};`,
      );
    }
  }
  lines.push(`return ${factory.call("finish", "json", "run", "key", "mark")};`);
  return factory.method("write(value, run, key, depth)", lines);
}

/** Keys that stay undefined do no harm on the way to text, unless another writer shares the object. */
function emptyObject({ factory, body }: ObjectJob): string {
  const isOwn = ({ role, isOptional, type }: Property): boolean =>
    role === "key" && !(isOptional && type.kind === "literal");
  return body.properties.length > MAX_GROWN_KEYS && body.indexes.length === 0 && body.properties.every(isOwn)
    ? `run.owned ? { ...${factory.constant("blank", factory.call("blankOf", factory.keyList(ownKeys(body))))} } : {}`
    : "{}";
}

function valueOf({ factory, model }: ObjectJob, property: Property, key: string): string {
  const value = getProperty(factory, "value", property, model);
  return property.access.kind === "accessor" ? factory.call("guarded", `() => ${value}`, "run", key, "run") : value;
}

function writeKey(job: ObjectJob, property: Property): string[] {
  const { factory, body } = job;
  const { type, keys, isOptional } = property;
  const isInTurn = takesNextKey(property);
  const key = isInTurn ? CURRENT_KEY : factory.key(keys[0]!);
  const variable = "found";
  const value = valueOf(job, property, key);
  const isParameter = hasParameterType(type);
  const written = (operand: string): string => convert(factory, "write", type, operand, { key, depth: "depth + 1" });
  const store = (operand: string): string => {
    // What a type parameter stands for may be undefined, and its key is then left out.
    if (isParameter) return `${factory.call("setDefined", "json", key, written(operand))};`;
    return isInTurn ? `json[${key}] = ${written(operand)};` : setAt(factory, "json", keys[0]!, written(operand));
  };
  const conditions = isOptional ? [`${variable} !== undefined`] : [];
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

function writeShared(job: ObjectJob, property: Property, variable: string): string[] {
  const { factory, body } = job;
  const others = body.properties.filter((other) => other !== property).flatMap(({ keys }) => keys);
  const claimed =
    property.role === "rest" || property.isOpen ? factory.keyList([...others, ...body.removedKeys]) : undefined;
  const merge = `${factory.call("mergeEntries", "json", convert(factory, "write", property.type, variable, HERE), "run", claimed)};`;
  const conditions = [
    ...(property.access.kind === "accessor" ? [`${variable} !== run`] : []),
    ...(property.whenAbsent.kind === "missing" ? [] : [`${variable} !== undefined`, `${variable} !== null`]),
  ];
  return [
    `const ${variable} = ${valueOf(job, property, "undefined")};`,
    conditions.length > 0 ? `if (${conditions.join(" && ")}) ${merge}` : merge,
  ];
}
