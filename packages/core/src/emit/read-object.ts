// The `read` method of a class or an object type.
import type { Construction, ObjectBody, Property } from "../model/model.js";
import { acceptsNull } from "../model/type-models.js";
import type { Factory } from "./factory.js";
import { CURRENT_KEY, nextLink, showingKeys, takesLeftovers, takesNextKey } from "./keys.js";
import { lowerFirst } from "./names.js";
import { absentValue, constrained, mayStayUndefined, readProperty } from "./read-property.js";
import { block, call, constant, member, propertyKey, quote } from "./text.js";
import { convert, getProperty, jsonAt, patternOf, setProperty } from "./values.js";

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
  return factory.method("read(json, run, key, depth)", lines);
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
        showingKeys(
          `${factory.call("checkLabel", jsonAt(factory, key), factory.constant("labels", constant(labels)), "run", factory.key(key))};`,
          key,
        ),
      );
  }

  // What takes the keys that are left comes last.
  const ordered = [...properties.entries()].sort(
    ([, a], [, b]) => Number(takesLeftovers(a)) - Number(takesLeftovers(b)),
  );
  for (const [index, property] of ordered) {
    const read = readOne(job, property, variables[index]!, claimed!);
    if (!takesLeftovers(property) || body.removedKeys.length === 0) lines.push(...read);
    else lines.push(...withoutRemovedKeys(job, claimed!, read));
  }

  const extras = indexes.length > 0 ? factory.names.take("extras") : undefined;
  if (extras) lines.push(`const ${extras} = {};`);
  for (const index of indexes) {
    const { type } = index;
    const taken = factory.call("takeUnclaimed", "json", claimed, patternOf(factory, index));
    const entries = convert(factory, "read", type, taken, { key: "undefined", depth: "depth" });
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
  return factory.method("read(input, run, key, depth, owner)", [...lines, ...build(job, extras)]);
}

/** The removed keys count as claimed while `lines` take what is left, and are unknown again afterwards. */
function withoutRemovedKeys({ factory, body }: ObjectJob, claimed: string, lines: string[]): string[] {
  const hidden = factory.names.take("removed");
  return [
    `const ${hidden} = ${factory.keyList(body.removedKeys)}.filter((key) => !${claimed}.has(key) && ${claimed}.add(key));`,
    ...lines,
    `for (const key of ${hidden}) ${claimed}.delete(key);`,
  ];
}

function readOne(job: ObjectJob, property: Property, variable: string, claimed: string): string[] {
  const { factory } = job;
  const { role, keys, type } = property;
  const here = { key: "undefined", depth: "depth" };
  const shared = (operand: string, owner?: string): string =>
    constrained(
      factory,
      property.constraints,
      convert(factory, "read", type, operand, { ...here, owner }),
      "undefined",
    );
  if (role === "supplied") return [`const ${variable} = ${absentValue(factory, property, here)};`];
  if (role === "rest" && property.isPatch) {
    const found = factory.working("found");
    return [
      `${found} = ${factory.call("takeUnclaimed", "json", claimed)};`,
      `const ${variable} = Object.keys(${found}).length > 0 ? ${shared(found)} : undefined;`,
    ];
  }
  if (role === "rest") return [`const ${variable} = ${shared(factory.call("takeUnclaimed", "json", claimed))};`];
  if (role === "flatten") {
    const flattened = factory.call("claimIfFailed", shared("json", claimed), claimed, factory.keyList(keys));
    if (property.whenAbsent.kind === "missing") return [`const ${variable} = ${flattened};`];
    const hasOwnKey = factory.call("hasAnyKey", "json", factory.keyList(keys));
    const isPresent = property.mayBeOnlyOpen
      ? `${hasOwnKey} || ${factory.call("hasUnclaimed", "json", claimed)}`
      : hasOwnKey;
    return [
      `const ${variable} = ${isPresent} ? ${flattened} : ${absentValue(factory, property, here) ?? "undefined"};`,
    ];
  }
  const readAt = (source: string, key: string): string[] => {
    const [first, ...others] = readProperty(factory, property, variable, source, { key, depth: "depth + 1" });
    return [showingKeys(first!, ...keys), ...others];
  };
  if (takesNextKey(property)) return readAt(`json[(${nextLink(job)}).key]`, CURRENT_KEY);
  if (keys.length === 1) return readAt(jsonAt(factory, keys[0]!), factory.key(keys[0]!));
  const found = factory.names.take(variable, "at");
  const pick = property.nullAsAbsent && !acceptsNull(type) ? "pickNonNullKey" : "pickKey";
  return [
    `const ${found} = ${factory.call(pick, "json", ...keys.map((key) => factory.key(key)))};`,
    ...readAt(factory.call("getOwn", "json", found), found),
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
  const entries = body.properties.map((property, index) => ({ property, variable: variables[index]! }));
  const [literal, statements] = objectOf(factory, result, entries);
  if (extras) statements.push(`${factory.call("mergeEntries", result, extras, "run")};`);
  return returning(result, literal, statements);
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
      property: {
        ...body.properties[property]!,
        name,
        access: { kind: "plain" as const },
        assigned: "always" as const,
      },
      variable: variables[property]!,
    }));
    const [literal, statements] = objectOf(factory, init, entries);
    lines.push(`const ${init} = ${literal};`, ...statements);
    return init;
  });
  const instance = call(method === undefined ? `new ${model()}` : member(model(), method), ...args);
  const statements = body.properties.flatMap((property, index) =>
    property.assigned === "never" ? [] : assignment(factory, result, property, variables[index]!, model),
  );
  return [...lines, ...returning(result, instance, statements)];
}

/** A literal of the leading properties that always have a value, then the others one by one: the order stays as declared. */
function objectOf(
  factory: Factory,
  name: string,
  entries: { property: Property; variable: string }[],
): [literal: string, statements: string[]] {
  const firstUnsure = entries.findIndex(
    ({ property }) => mayStayUndefined(property) || property.access.kind === "data",
  );
  const sure = firstUnsure < 0 ? entries : entries.slice(0, firstUnsure);
  const fields = sure.map(({ property, variable }) =>
    property.name === variable ? variable : `${propertyKey(property.name)}: ${variable}`,
  );
  return [
    fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}",
    entries.slice(sure.length).map(({ property, variable }) => assignment(factory, name, property, variable)),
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
  const conditions = mayStayUndefined(property) ? [`${variable} !== undefined`] : [];
  if (typeof property.assigned === "object") {
    const { unless, orEmpty } = property.assigned;
    const current = getProperty(factory, object, property, model);
    const isInitial =
      unless === undefined ? `${current} === undefined` : `[undefined, ${constant(unless)}].includes(${current})`;
    const isEmpty = `${current} !== null && !${current}.size && Object.keys(${current}).length === 0`;
    conditions.push(orEmpty ? `(${isInitial} || ${isEmpty})` : isInitial);
  }
  return conditions.length > 0 ? `if (${conditions.join(" && ")}) ${statement}` : statement;
}

/** `statements` complete the value under the name `result`. */
function returning(result: string, value: string, statements: string[]): string[] {
  return statements.length > 0
    ? [`const ${result} = ${value};`, ...statements, `return ${result};`]
    : [`return ${value};`];
}
