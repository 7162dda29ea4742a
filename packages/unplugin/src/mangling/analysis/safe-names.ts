// Decides which names may be renamed. A candidate is safe unless something in the build may reach it by name.
import type { MemberFacts } from "../../../../core/dist/index.js";
import { namesInDeclarations, namesInDependency } from "./dependencies.js";
import type { BuildPart, Evidence, Origin, Reason, Sighting } from "./evidence.js";
import { MAY_BUILD_NAME, namesInProject } from "./project-code.js";
import type { Script } from "./script.js";
import { wordFinder } from "./words.js";

export interface Build {
  facts: MemberFacts;
  /** Why a name is kept whatever the code does, if it is. */
  reservation(name: string): Reason | undefined;
  parts: readonly BuildPart[];
  /** What the bundle works with but does not hold. It is read last, and only while a name is still in question. */
  outside: Iterable<BuildPart>;
  read(code: string): Script | undefined;
  /** Whether the tool that renames will also change this string, which stands for a lowered field. Default true. */
  renamesLowered?(code: string, offset: number): boolean;
}

export interface Verdict {
  safe: Set<string>;
  /** The first evidence against each of the other candidates. */
  kept: Map<string, Evidence>;
}

/** The user can act on evidence in their own code, so that comes first. */
const ORDER = Object.keys({
  exports: 0,
  project: 0,
  markup: 0,
  runtime: 0,
  dependency: 0,
  declarations: 0,
  output: 0,
  generated: 0,
} satisfies Record<Origin, 0>);

export function safeNames(build: Build): Verdict {
  const { facts } = build;
  const members = new Set(facts.models.flatMap((model) => model.members.map(({ name }) => name)));
  const safe = new Set([...members, ...runtimeNames(build)]);
  const kept = new Map<string, Evidence>();
  const keep = (name: string, evidence: Evidence): void => void (safe.delete(name) && kept.set(name, evidence));

  for (const { name, reason, position } of facts.uses)
    if (reason === "outside-type") keep(name, { reason, place: position });
  for (const name of safe) {
    const reason = !/^[A-Za-z_$][\w$]*$/.test(name) ? "unusual" : name.length <= 2 ? "short" : build.reservation(name);
    if (reason) keep(name, { reason });
  }
  for (const { name, reason, position } of facts.uses) keep(name, { reason, place: position });

  // The project never touches the runtime's insides, so the same word there belongs to something else.
  const internal = wordFinder(
    [...safe].filter((name) => !members.has(name)),
    "g",
  );
  for (const { code, origin } of build.parts)
    if (origin === "project") for (const [name] of code.matchAll(internal)) keep(name, { reason: "other-type" });

  const search = (parts: Iterable<BuildPart>): void => {
    if (safe.size === 0) return;
    const finder = wordFinder(safe);
    for (const part of parts) {
      const { file, code, origin, cleared } = part;
      if (!finder.test(code) && !(origin === "project" && MAY_BUILD_NAME.test(code))) continue;
      for (const { name, reason, offset } of sightingsIn(part, safe, build))
        if (!cleared?.includes(name)) keep(name, { reason, place: { file, offset, code } });
    }
  };
  for (const origin of ORDER) search(build.parts.filter((part) => part.origin === origin));
  search(build.outside);
  return { safe, kept };
}

/** What the runtime both defines and reads with a dot. A key that is never read so belongs to a table, or to JSON. */
function runtimeNames({ parts, read, reservation }: Build): string[] {
  // Most of its modules have only reserved names, and need not be parsed.
  const hasOwnName = (code: string): boolean =>
    (code.match(/(?<=[\w)\]?]\.)[a-z]\w{2,}/gi) ?? []).some((name) => !reservation(name));
  const sites = parts.flatMap(({ origin, code }) =>
    origin === "runtime" && hasOwnName(code) ? (read(code)?.sites ?? []) : [],
  );
  const defined = new Set(sites.filter(({ form }) => form !== "read").map(({ name }) => name));
  return sites.filter(({ name, form }) => form === "read" && defined.has(name)).map(({ name }) => name);
}

function sightingsIn(part: BuildPart, names: ReadonlySet<string>, build: Build): Sighting[] {
  const { code, origin } = part;
  const everyWord = (reason: Reason): Sighting[] =>
    Array.from(code.matchAll(wordFinder(names, "g")), ({ 0: name, index }) => ({ name, reason, offset: index }));
  if (origin === "exports") return everyWord("export");
  if (origin === "markup") return everyWord("string");
  if (origin === "dependency") return namesInDependency(code, names);
  if (origin === "declarations") return namesInDeclarations(code, names);

  const script = build.read(code);
  if (!script) return everyWord("unreadable");
  const stuck = script.sites
    .filter(({ form, start }) => form === "lowered" && build.renamesLowered?.(code, start - 1) === false)
    .map(({ name, start }): Sighting => ({ name, reason: "string", offset: start }));
  if (origin === "generated") return stuck;
  if (origin === "project") return [...namesInProject(part, script, names, build.facts), ...stuck];
  // The runtime's sentences reach no property, and a finished file's were searched in its modules. A whole string may.
  const strings = script.strings
    .filter(({ isKeyOfThis }) => !isKeyOfThis || origin === "runtime")
    .map(({ value, offset }): Sighting => ({ name: value, reason: "string", offset }));
  return [...strings, ...script.sightings.filter(({ reason }) => reason === "export"), ...stuck];
}
