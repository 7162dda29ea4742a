// The members of the models, and what the project's TypeScript shows about who reaches them by name.
import type * as t from "@babel/types";
import type { MemberFacts, ModelMember, NameUse, Position } from "../../model/members.js";
import { boundNames } from "../../parse/syntax.js";
import { prefilter, wordsIn } from "../../parse/text.js";
import { walk } from "../../parse/walk.js";
import { asMember, constructorParameters, declaredType, lineageOf, membersOf } from "./declarations.js";
import { nestedFields, ownMembers, positionOf } from "./declarations.js";
import type { DeclaredMember, Located, LookUp } from "./declarations.js";
import { ownKeysIn } from "./own-keys.js";
import { selfUseIn } from "./self-use.js";

/** All that this folder needs from the rest of the compiler. */
export interface MemberSources {
  classes: Located<t.ClassDeclaration>[];
  /** The interfaces and object types that reach JSON. */
  objects: { name: string; properties: { name: string; position: Position }[] }[];
  /** The project's own files. */
  files: readonly string[];
  text(file: string): string;
  tree(file: string): t.Node;
  lookUp: LookUp;
  isOutside(file: string): boolean;
}

/** A file without a member's name matters only if it has a subclass, or declares a global. */
const MAY_MATTER = prefilter(String.raw`\bclass\b[^]*\bextends\b|\bdeclare\b (?:const|let|var|function|global)\b`);

/** `order.total` neither declares a member nor is a key. */
const READ = /(?<=[\w$)\]!?])\.[\w$]+/g;

export function memberFacts(sources: MemberSources): MemberFacts {
  const { classes, lookUp } = sources;
  const models = distinct([
    ...classes.map((type) => ({ name: type.node.id?.name ?? "default", members: classMembers(type, lookUp) })),
    ...sources.objects.map(({ name, properties }) => ({
      name,
      members: properties.map((property): ModelMember => ({ ...property, kind: "field" })),
    })),
  ]);
  const members = models.flatMap((model) => model.members);
  const names = new Set(members.map(({ name }) => name));
  const lineages = classes.flatMap((type) => lineageOf(type, lookUp));
  const modelClasses = new Set<t.Node>(lineages.map(({ node }) => node));
  const positions = new Set(
    [...members.map(({ position }) => position), ...lineages.flatMap(partsOfClass).map(positionOf)].map(keyOf),
  );

  const facts: MemberFacts = { models, uses: [], ownKeys: {}, globals: [] };
  const use = (reason: NameUse["reason"], name: string, position: Position): void =>
    void (names.has(name) && facts.uses.push({ name, reason, position }));

  for (const { name, position } of members) if (sources.isOutside(position.file)) use("outside-type", name, position);
  for (const member of lineages.flatMap((type) => implementedMembers(type, lookUp)))
    if (sources.isOutside(member.file)) use("outside-type", member.name, positionOf(member));

  const related = new Map<t.Node, Located<t.Class>>(classes.map((type) => [type.node, type]));
  for (const file of sources.files) {
    const text = sources.text(file);
    const hasName = [...wordsIn(text.replace(READ, ""))].some((word) => names.has(word));
    if (!hasName && !MAY_MATTER.test(text)) continue;
    const tree = sources.tree(file);
    const isModels = (member: Located): boolean => positions.has(keyOf(positionOf(member)));
    walk(tree, (node) => {
      const member = asMember({ node, file });
      if (member && !isModels(member)) use("other-type", member.name, positionOf(member));
      if (node.type === "ClassDeclaration" || node.type === "ClassExpression") {
        const lineage = lineageOf({ node, file }, lookUp);
        if (lineage.some((type) => modelClasses.has(type.node))) related.set(node, { node, file });
      }
      facts.globals.push(...globalsDeclaredBy(node));
    });
    const ownKeys = hasName ? [...ownKeysIn({ node: tree, file }, names, lookUp, isModels)] : [];
    if (ownKeys.length > 0) facts.ownKeys[file] = ownKeys.map(([name, count]) => ({ name, count }));
  }

  for (const type of related.values()) {
    const lineage = lineageOf(type, lookUp);
    const [place] = lineage.flatMap(({ node, file }) => {
      const self = selfUseIn(node);
      return self ? [positionOf({ node: self, file })] : [];
    });
    if (!place) continue;
    const all = lineage.flatMap(ownMembers);
    const fields = all.filter(({ kind }) => kind !== "method");
    for (const { name } of [...all, ...nestedFields(fields, lookUp)]) use("self-use", name, place);
  }
  return facts;
}

function keyOf({ file, offset }: Position): string {
  return `${offset} ${file}`;
}

/** An override or a setter does not count as a second member. */
function classMembers(type: Located<t.ClassDeclaration>, lookUp: LookUp): ModelMember[] {
  const merged = type.node.id ? lookUp(type, [type.node.id.name], "type") : [];
  const all = [type, ...merged].flatMap((declaration) => membersOf(declaration, lookUp));
  return all
    .filter(({ name }, index) => all.findIndex((other) => other.name === name) === index)
    .map((member) => ({ name: member.name, kind: member.kind, position: positionOf(member) }));
}

/** Its members, and the keys of an object that its constructor takes. */
function partsOfClass(type: Located<t.Class>): DeclaredMember[] {
  const parameters = constructorParameters(type.node).flatMap((parameter) => declaredType(parameter) ?? []);
  return [type, ...parameters.map((node) => ({ node, file: type.file }))].flatMap(ownMembers);
}

function implementedMembers({ node, file }: Located<t.Class>, lookUp: LookUp): DeclaredMember[] {
  return (node.implements ?? []).flatMap((type) => membersOf({ node: type, file }, lookUp));
}

function globalsDeclaredBy(node: t.Node): string[] {
  if (node.type === "TSDeclareFunction") return node.declare && node.id ? [node.id.name] : [];
  if (node.type === "VariableDeclaration")
    return node.declare ? node.declarations.flatMap(({ id }) => boundNames(id)) : [];
  if (node.type !== "TSModuleDeclaration" || node.kind !== "global" || node.body?.type !== "TSModuleBlock") return [];
  return node.body.body.flatMap((statement) => globalsDeclaredBy({ ...statement, declare: true } as t.Node));
}

/** A generic type is reached once for each set of arguments. */
function distinct(models: MemberFacts["models"]): MemberFacts["models"] {
  const byIdentity = new Map(
    models.map((model) => [[model.name, ...model.members.map(({ position }) => keyOf(position))].join(), model]),
  );
  return [...byIdentity.values()];
}
