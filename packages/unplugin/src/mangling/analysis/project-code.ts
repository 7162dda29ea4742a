// What in the project's own code may reach a property by its name.
import type { MemberFacts } from "../../../../core/dist/index.js";
import type { BuildPart, Sighting } from "./evidence.js";
import { foreignReads } from "./foreign-values.js";
import type { Script } from "./script.js";
import { wordsIn } from "./words.js";

/** Code without one of these has no fragment of a name. */
export const MAY_BUILD_NAME: RegExp = /`[\w$]+\$\{|\}[A-Z][\w$]*`|["'][\w$]+["']\s*\+|\+\s*["'][A-Z][\w$]*["']/;

export function namesInProject(
  part: BuildPart,
  script: Script,
  names: ReadonlySet<string>,
  facts: MemberFacts,
): Sighting[] {
  return [
    ...wordsInStrings(script),
    ...withoutOwnKeys(script.sightings, facts.ownKeys[part.file] ?? []),
    // The compiler has looked at the classes of TypeScript files, and knows which are models.
    ...(/\.[cm]?jsx?$/.test(part.file) ? classMembers(script) : []),
    ...foreignReads(script, names, facts.globals),
    ...builtNames(script, names),
  ];
}

function wordsInStrings({ strings }: Script): Sighting[] {
  return strings.flatMap(({ value, offset }) =>
    wordsIn(value).map((name): Sighting => ({ name, reason: "string", offset: offset + value.indexOf(name) })),
  );
}

/** If the code has more such keys than the source had, another tool has made a literal of its own. */
function withoutOwnKeys(sightings: Sighting[], own: MemberFacts["ownKeys"][string]): Sighting[] {
  const keys = sightings.filter(({ reason }) => reason === "object-key");
  const cleared = own.filter(({ name, count }) => keys.filter((key) => key.name === name).length <= count);
  return sightings.filter(({ name, reason }) => reason !== "object-key" || !cleared.some((key) => key.name === name));
}

function classMembers({ sites }: Script): Sighting[] {
  return sites
    .filter(({ form }) => form === "class-member")
    .map(({ name, start }) => ({ name, reason: "other-type", offset: start }));
}

/** `"get" + field` may spell `getTotal`, and `${side}Margin` may spell `topMargin`. */
function builtNames({ fragments }: Script, names: ReadonlySet<string>): Sighting[] {
  return fragments.flatMap(({ value, side, offset }) => {
    if (!(side === "start" ? /^[\w$]+$/ : /^[A-Z][\w$]*$/).test(value)) return [];
    const fits = (name: string): boolean =>
      side === "end" ? name.endsWith(value) : name.startsWith(value) && /[A-Z\d]/.test(name.charAt(value.length));
    return [...names].filter(fits).map((name): Sighting => ({ name, reason: "built-name", offset }));
  });
}
