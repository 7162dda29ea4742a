// Writes the parts of an object that bring their own keys: flattened models, `rest` and index signatures.
import type { Property } from "../model/model.js";
import { listedKeys, sharesWithLeftovers, takesLeftovers } from "./keys.js";
import type { ObjectJob } from "./read-object.js";
import { convert, getProperty, patternOf } from "./values.js";

const HERE = { key: "undefined", depth: "depth" };

/** The expression of a property's value. If its getter throws, that is an issue at `key`, and the value is `run`. */
export function propertyValue({ factory, model }: ObjectJob, property: Property, key: string): string {
  const value = getProperty(factory, "value", property, model);
  return property.access.kind === "accessor" ? factory.call("guarded", `() => ${value}`, "run", key, "run") : value;
}

/** `lastChecks` receives what must run once every key is written. */
export function writeShared(job: ObjectJob, property: Property, variable: string, lastChecks: string[]): string[] {
  const { factory, body } = job;
  const conditions = [
    ...(property.access.kind === "accessor" ? [`${variable} !== run`] : []),
    ...(property.whenAbsent.kind === "missing" ? [] : [`${variable} !== undefined`, `${variable} !== null`]),
  ];
  const written =
    property.role === "flatten" && differsFromAbsent(property)
      ? factory.call("writePresent", factory.codec(property.type), variable, "run", "depth")
      : convert(factory, "write", property.type, variable, HERE);
  const entries = factory.names.take(variable, "json");
  if (sharesWithLeftovers(body, property)) {
    const args = [entries, factory.keyList(property.keys), factory.codec(property.type)];
    lastChecks.push(`${factory.call("checkLeftovers", "json", ...args, "run", "depth")};`);
  }
  const claimed = takesLeftovers(property) ? factory.keyList([...listedKeys(body), ...body.removedKeys]) : undefined;
  return [
    `const ${variable} = ${propertyValue(job, property, "undefined")};`,
    `const ${entries} = ${conditions.length > 0 ? `${conditions.join(" && ")} ? ${written} : undefined` : written};`,
    `${factory.call("mergeEntries", "json", entries, "run", claimed)};`,
  ];
}

/** Whether a flattened model with no keys is known to differ from what reading gives when it finds none. */
function differsFromAbsent({ whenAbsent, languageDefault, mayOmitNull, isPatch }: Property): boolean {
  const known = whenAbsent.kind === "constant" ? whenAbsent : languageDefault;
  return known ? known.value === null || Object.keys(known.value).length > 0 : mayOmitNull || isPatch;
}

export function writeIndexes({ factory, body, keys }: ObjectJob): string[] {
  if (body.indexes.length === 0) return [];
  const taken = factory.names.take("taken");
  const names = factory.keyList(body.properties.map(({ name }) => name));
  return [
    `const ${taken} = ${factory.call("claimedKeys", names)};`,
    ...body.indexes.map((index) => {
      const entries = factory.call("takeUnclaimed", "value", taken, patternOf(factory, index));
      return `${factory.call("mergeEntries", "json", convert(factory, "write", index.type, entries, HERE), "run", keys)};`;
    }),
  ];
}
