// Warnings about unions that build, but have a member which cannot be told from another.
import { fileAndLine } from "../diagnostics/build-error.js";
import { reachedWithWays } from "../lower/close.js";
import type { Context } from "../lower/context.js";
import { isHiddenBy } from "../lower/lookalikes.js";
import { callFindings, modelFindings, projectFiles } from "../lower/roots.js";
import type { ObjectBody, Property, SubtypesBody, TypeModel, UnionBody } from "../model/model.js";
import { outlinesOf } from "../model/outlines.js";
import { typeKey } from "../model/type-models.js";
import { objectBodyOf, unwrapped, type Definitions } from "../model/wire.js";

export function lookalikeWarnings(cx: Context, others: Iterable<string>): string[] {
  const files = projectFiles(cx, others);
  const reached = reachedWithWays(cx, [...callFindings(cx, files), ...modelFindings(cx, files)]);
  const warnings = reached.flatMap(({ definition: { body }, via }) => {
    const found =
      body.kind === "union" ? hiddenInJson(cx.definitions, body) : body.kind === "subtypes" ? hiddenInMemory(body) : [];
    return found.map((warning) => (via ? `${fileAndLine(via.site, cx.project.root)} ${warning}` : warning));
  });
  return [...new Set(warnings)];
}

/** The members of an untagged union whose JSON an earlier member always reads, as a value of another class. */
function hiddenInJson(all: Definitions, union: UnionBody): string[] {
  if (!union.members.some(({ type }) => objectBodyOf(all, type)?.construction)) return [];
  const types = outlinesOf(all, union).map(({ member }) => union.members[member]!.type);
  const bodies = types.map((type) => objectBodyOf(all, type));
  return bodies.flatMap((later, index) => {
    const at = bodies.slice(0, index).findIndex((earlier) => earlier && later && readsAllOf(earlier, later));
    if (at < 0) return [];
    const [hidden, winner] = [nameOf(types[index]!), nameOf(types[at]!)];
    return (
      `In a union, the JSON of ${hidden} is read as ${winner}, so writing ${hidden} is an issue.\n` +
      'Fix: Give each a literal property, or put @json { discriminator: "type" } on an alias of the union.'
    );
  });
}

function readsAllOf(reader: ObjectBody, writer: ObjectBody): boolean {
  const inJson = ({ properties }: ObjectBody): Property[] => properties.filter(({ role }) => role !== "supplied");
  const spell = ({ role, keys, type, constraints }: Property): string =>
    JSON.stringify([role, keys[0], typeKey(type), constraints.length]);
  const [read, written] = [inJson(reader), inJson(writer)];
  const writtenKeys = new Set(written.map(spell));
  const readKeys = new Set(read.map(spell));
  const staysAbsent = ({ isOptional, whenAbsent }: Property): boolean => isOptional && whenAbsent.kind === "undefined";
  return (
    !!(reader.construction || writer.construction) &&
    reader.labels.length + writer.labels.length + writer.indexes.length === 0 &&
    [...writtenKeys].every((key) => readKeys.has(key)) &&
    read.every(
      (property) => property.constraints.length === 0 && (writtenKeys.has(spell(property)) || staysAbsent(property)),
    )
  );
}

function nameOf(type: TypeModel): string {
  const inner = unwrapped(type);
  return inner.kind === "reference" && inner.name !== "object" ? inner.name : "an object type";
}

/** The members of a labelled union whose new objects get an earlier member's label. */
function hiddenInMemory({ cases, key }: SubtypesBody): string[] {
  return cases.flatMap((later, index) => {
    const earlier = cases.slice(0, index).find((other) => isHiddenBy(later, other));
    if (!earlier) return [];
    return (
      `In a union, ${later.name} has no property that ${earlier.name} lacks, so a new or cloned ${later.name} can be written with the label of ${earlier.name}.\n` +
      `Fix: Give each a literal property ${JSON.stringify(key)} that holds its label, or make them classes.`
    );
  });
}
