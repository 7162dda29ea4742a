// The property names that a minifier must keep.
import { callsIn } from "../lower/calls.js";
import { reachedDefinitions } from "../lower/close.js";
import { slotsOf } from "../lower/construction.js";
import type { Context } from "../lower/context.js";
import { adaptedMembersIn, enumMemberNames, libraryNames, publicMembersIn } from "../lower/declared-names.js";
import { ancestorsOf, modelsIn } from "../lower/hierarchy.js";
import { callFindings, modelFindings, projectFiles } from "../lower/roots.js";
import { SCHEMA_KEYWORDS } from "../model/json-schema.js";
import { classDeclaration } from "../types/classes.js";
import { RUNTIME_NAMES } from "./runtime-names.js";

/** Property names that matter to a minifier. Each list is sorted. */
export interface ProjectNames {
  /** Never to be renamed: the runtime's API, `keep`, keys that are data, the properties of external types. */
  always: string[];
  /** The keys of the models' JSON. */
  json: string[];
  /** Of the project's enums. */
  enumMembers: string[];
  /** Every model's properties: a library reserves them. */
  properties: string[];
}

export function projectNames(cx: Context, others: readonly string[]): ProjectNames {
  const files = projectFiles(cx, others);
  const always = [...RUNTIME_NAMES];
  const hasSchemas = files.some((path) => callsIn(cx, path).some(({ schemaName }) => schemaName));
  const json = new Set<string>(hasSchemas ? SCHEMA_KEYWORDS : []);
  const properties = new Set<string>();
  for (const { body } of reachedDefinitions(cx, [...callFindings(cx, files), ...modelFindings(cx, files)])) {
    if (body.kind === "subtypes") json.add(body.key);
    if (body.kind !== "object") continue;
    for (const { key } of body.labels) json.add(key);
    for (const { name, keys, access, isKept } of body.properties) {
      for (const key of keys) json.add(key);
      if (access.kind === "bridge") continue;
      properties.add(name);
      if (isKept || access.kind === "data") always.push(name);
    }
  }
  const models = files.flatMap((path) => modelsIn(cx, path));
  const classes = models.flatMap((model) => [model, ...ancestorsOf(cx, model)]);
  for (const node of new Set(classes.map((type) => classDeclaration(type).node)))
    for (const name of publicMembersIn(node.body)) properties.add(name);
  for (const model of models)
    for (const { field } of slotsOf(cx, model).slots)
      if (field.annotation.options.keep && !field.isHashPrivate) always.push(field.name);
  const sorted = (names: Iterable<string>): string[] => [...new Set(names)].sort();
  return {
    always: sorted([...always, ...libraryNames(cx, files), ...files.flatMap((path) => adaptedMembersIn(cx, path))]),
    json: sorted(json),
    enumMembers: sorted(enumMemberNames(cx, others)),
    properties: sorted(properties),
  };
}
