// The `read` method of a class or an object type.
import type { Construction, ObjectBody, Property } from "../model/model.js";
import { acceptsNull } from "../model/types.js";
import type { Factory } from "./factory.js";
import { CURRENT_KEY, NEXT_KEY, takesNextKey, withWorkingVariables } from "./keys.js";
import { lowerFirst } from "./names.js";
import { absentValue, constrained, mayStayUndefined, readProperty } from "./read-property.js";
import { block, call, constant, member, propertyKey, quote, regExp } from "./text.js";
import { convert, jsonAt, setProperty } from "./values.js";

export interface ObjectJob {
  factory: Factory;
  body: ObjectBody;
  name: string;
  /** The array of the keys that the object itself reads. */
  keys: string;
  /** The expression of the class. */
  model: () => string;
  /** For each property, the variable that holds it. */
  variables: string[];
}

export function readMethod(job: ObjectJob): string[] {
  const { factory, body } = job;
  if (body.construction?.isAbstract) {
    const message = quote("an abstract class cannot be read; give it a discriminator, or read a subclass");
    return block(
      "read(json, run, key) {",
      [`return ${factory.call("report", "run", "key", '"constructor"', message)};`],
      "},",
    );
  }
  return body.isInline ? readInline(job) : readKeys(job);
}

function readInline(job: ObjectJob): string[] {
  const { factory, body, variables } = job;
  const at = { key: "key", depth: "depth" };
  const lines = [
    `if (json === undefined) return ${factory.call("mismatch", "run", "key", "json", '"a value"')};`,
    "const mark = run.issues.length;",
  ];
  for (const [index, property] of body.properties.entries()) {
    if (property.role === "supplied") lines.push(`const ${variables[index]} = ${absentValue(factory, property, at)};`);
    else lines.push(...readProperty(factory, property, variables[index]!, "json", at));
  }
  lines.push("if (run.issues.length > mark || run.maxDepth < 0) return;", ...build(job));
  return block("read(json, run, key, depth) {", withWorkingVariables(job, lines), "},");
}

function readKeys(job: ObjectJob): string[] {
  const { factory, body, variables } = job;
  const { properties, indexes } = body;
  const isShared = indexes.length > 0 || properties.some(({ role }) => role === "flatten" || role === "rest");
  const claimed = isShared ? factory.names.take("claimed") : undefined;
  const lines = [
    `const json = input && input.constructor === Object && ${factory.call("isPlain", "input", "run", "depth")}`,
    `  ? input : ${factory.call("openObject", "input", "run", "key", "depth")};`,
    "if (!json) return;",
    "const mark = run.issues.length;",
  ];
  if (claimed) lines.push(`const ${claimed} = ${factory.call("claimedKeys", job.keys, "owner")};`);
  for (const { key, labels, isOpen } of body.labels) {
    if (!isOpen)
      lines.push(
        `${factory.call("checkLabel", jsonAt(factory, key), factory.constant("labels", constant(labels)), "run", factory.key(key))};`,
      );
  }

  // What takes the keys that are left comes last.
  const takesLeftovers = (property: Property): boolean => property.role === "rest" || !!property.isOpen;
  const ordered = [...properties.entries()].sort(
    ([, a], [, b]) => Number(takesLeftovers(a)) - Number(takesLeftovers(b)),
  );
  for (const [index, property] of ordered) lines.push(...readOne(factory, property, variables[index]!, claimed!));

  const extras = indexes.length > 0 ? factory.names.take("extras") : undefined;
  if (extras) lines.push(`const ${extras} = {};`);
  for (const { type, pattern } of indexes) {
    const taken = factory.call(
      "takeUnclaimed",
      "json",
      claimed,
      pattern && factory.constant("pattern", regExp(pattern)),
    );
    const entries = convert(factory, "read", type, "entries", taken, { key: "undefined", depth: "depth" });
    lines.push(
      `${factory.call("mergeEntries", extras, entries, "run", factory.keyList(properties.map(({ name }) => name)))};`,
    );
  }
  const known = claimed ? factory.call("listOf", claimed) : job.keys;
  const strictness = body.rejectsUnknownKeys ? '"error"' : undefined;
  const fails = `!${factory.call("closeObject", "json", known, "run", "key", "mark", "owner", strictness)}`;
  lines.push(
    `if (${strictness ? fails : `(run.issues.length > mark || owner || run.unknownKeys) && ${fails}`}) return;`,
  );
  return block(
    "read(input, run, key, depth, owner) {",
    withWorkingVariables(job, [...lines, ...build(job, extras)]),
    "},",
  );
}

function readOne(factory: Factory, property: Property, variable: string, claimed: string): string[] {
  const { role, keys, name, type } = property;
  const here = { key: "undefined", depth: "depth" };
  const shared = (operand: string, owner?: string): string =>
    constrained(
      factory,
      property.constraints,
      convert(factory, "read", type, name, operand, { ...here, owner }),
      "undefined",
    );
  if (role === "supplied") return [`const ${variable} = ${absentValue(factory, property, here)};`];
  if (role === "rest") return [`const ${variable} = ${shared(factory.call("takeUnclaimed", "json", claimed))};`];
  if (role === "flatten") {
    if (property.whenAbsent.kind === "missing") return [`const ${variable} = ${shared("json", claimed)};`];
    const isPresent = factory.call("hasAnyKey", "json", factory.keyList(keys));
    return [
      `const ${variable} = ${isPresent} ? ${shared("json", claimed)} : ${absentValue(factory, property, here) ?? "undefined"};`,
    ];
  }
  if (takesNextKey(property))
    return readProperty(factory, property, variable, `json[${NEXT_KEY}]`, { key: CURRENT_KEY, depth: "depth + 1" });
  if (keys.length === 1) {
    const at = { key: factory.key(keys[0]!), depth: "depth + 1" };
    return readProperty(factory, property, variable, jsonAt(factory, keys[0]!), at);
  }
  const found = factory.names.take(variable, "at");
  const pick = property.nullAsAbsent && !acceptsNull(type) ? "pickNonNullKey" : "pickKey";
  return [
    `const ${found} = ${factory.call(pick, "json", ...keys.map((key) => factory.key(key)))};`,
    ...readProperty(factory, property, variable, factory.call("getOwn", "json", found), {
      key: found,
      depth: "depth + 1",
    }),
  ];
}

function build(job: ObjectJob, extras?: string): string[] {
  const { factory, body, variables } = job;
  const result = factory.names.take(lowerFirst(job.name));
  if (body.construction) {
    const lines = construct(job, body.construction, result);
    return [
      ...block("try {", lines, "} catch (cause) {"),
      `  return ${factory.call("threw", "run", "key", "cause")};`,
      "}",
    ];
  }
  const lines = objectOf(
    factory,
    result,
    body.properties.map((property, index) => ({ property, variable: variables[index]! })),
  );
  if (extras) lines.push(`${factory.call("mergeEntries", result, extras, "run")};`);
  return returning(lines, result);
}

function construct(
  { factory, body, variables, model }: ObjectJob,
  { factory: method, arguments: given }: Construction,
  result: string,
): string[] {
  const lines: string[] = [];
  const args = given.map((argument) => {
    if (!Array.isArray(argument)) return argument === undefined ? undefined : variables[argument];
    const init = factory.names.take("init");
    const entries = argument.map(({ name, property }) => ({
      property: { ...body.properties[property]!, name, access: { kind: "plain" as const } },
      variable: variables[property]!,
    }));
    lines.push(...objectOf(factory, init, entries));
    return init;
  });
  lines.push(`const ${result} = ${call(method === undefined ? `new ${model()}` : member(model(), method), ...args)};`);
  for (const [index, property] of body.properties.entries()) {
    if (property.isAssigned) lines.push(assignment(factory, result, property, variables[index]!, model));
  }
  return returning(lines, result);
}

/** A literal of the leading properties that always have a value, then the others one by one: the order stays as declared. */
function objectOf(factory: Factory, name: string, entries: { property: Property; variable: string }[]): string[] {
  const firstUnsure = entries.findIndex(
    ({ property }) => mayStayUndefined(property) || property.access.kind === "data",
  );
  const sure = firstUnsure < 0 ? entries : entries.slice(0, firstUnsure);
  const fields = sure.map(({ property, variable }) =>
    property.name === variable ? variable : `${propertyKey(property.name)}: ${variable}`,
  );
  return [
    `const ${name} = ${fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}"};`,
    ...entries.slice(sure.length).map(({ property, variable }) => assignment(factory, name, property, variable)),
  ];
}

function assignment(
  factory: Factory,
  object: string,
  property: Property,
  variable: string,
  model?: () => string,
): string {
  const statement = setProperty(factory, object, property, variable, model);
  return mayStayUndefined(property) ? `if (${variable} !== undefined) ${statement}` : statement;
}

function returning(lines: string[], result: string): string[] {
  const declaration = `const ${result} = `;
  return lines.at(-1)!.startsWith(declaration)
    ? lines.with(-1, `return ${lines.at(-1)!.slice(declaration.length)}`)
    : [...lines, `return ${result};`];
}
