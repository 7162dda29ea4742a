// Tells the user what became of each member of their models.
import { isAbsolute, relative, sep } from "node:path";
import type { MemberFacts } from "../../../core/dist/index.js";
import { type Evidence, REASONS } from "./analysis/evidence.js";
import { wordFinder } from "./analysis/words.js";
import { textOf } from "./outside-code.js";

export interface Outcome {
  models: MemberFacts["models"];
  renames: ReadonlyMap<string, string>;
  kept: ReadonlyMap<string, Evidence>;
}

/** How much of the code on each side of a name is compared, to find the same place in the source. */
const CONTEXT = 60;

function counts({ models, renames }: Outcome): { renamed: number; kept: number } {
  const members = models.flatMap((model) => model.members);
  const renamed = members.filter(({ name }) => renames.has(name)).length;
  return { renamed, kept: members.length - renamed };
}

export function summaryOf(outcome: Outcome): string {
  const { renamed, kept } = counts(outcome);
  return `renamed ${renamed} model member${renamed === 1 ? "" : "s"}, kept ${kept}`;
}

export function reportOf(outcome: Outcome, root: string): object {
  const texts = new Map<string, string | undefined>();
  const spell = (name: string, { file, offset, code }: NonNullable<Evidence["place"]>): string => {
    if (!texts.has(file)) texts.set(file, textOf(file));
    const source = texts.get(file);
    const at = code === undefined || code === source ? offset : source && sameSpot(name, code, offset, source);
    const path = isAbsolute(file) ? relative(root, file).replaceAll(sep, "/") : file.replace("\0", "");
    if (source === undefined) return path;
    const lines = source.slice(0, at || 0).split("\n");
    return `${path}:${lines.length}:${lines.at(-1)!.length + 1}`;
  };
  const members = outcome.models
    .toSorted((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)))
    .flatMap((model) =>
      model.members.map(({ name, position }) => {
        const entry = { model: model.name, member: name };
        const evidence = outcome.kept.get(name);
        if (!evidence) return { ...entry, newName: outcome.renames.get(name) };
        const { reason, place = position } = evidence;
        return { ...entry, kept: reason, reason: REASONS[reason], position: spell(name, place) };
      }),
    );
  return { ...counts(outcome), members };
}

/**
 * Source maps may be off, and bundlers have none for a module at this point. So of the places where the source has
 * the word at `offset`, this takes the one with the most similar surroundings.
 */
function sameSpot(name: string, code: string, offset: number, source: string): number | undefined {
  const found = /[\w$]+/.exec(code.slice(offset, offset + CONTEXT));
  const word = found?.[0] ?? name;
  const around = (text: string, at: number): string[][] => {
    const plain = (part: string): string[] => Array.from(part.replace(/\s/g, "").replace(/['`]/g, '"'));
    return [plain(text.slice(Math.max(at - CONTEXT, 0), at)).reverse(), plain(text.slice(at, at + CONTEXT))];
  };
  const wanted = around(code, offset + (found?.index ?? 0));
  const likeness = (at: number): number =>
    around(source, at).reduce((sum, side, index) => {
      const differs = side.findIndex((character, place) => character !== wanted[index]![place]);
      return sum + (differs < 0 ? side.length : differs);
    }, 0);
  const places = Array.from(source.matchAll(wordFinder([word], "g")), ({ index }) => ({
    index,
    score: likeness(index),
  }));
  return places.sort((a, b) => b.score - a.score)[0]?.index;
}
