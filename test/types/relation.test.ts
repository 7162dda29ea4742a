// TypeScript is the judge of `extends`. The compiler may leave a pair undecided, but never says the opposite.
import { createMemoryHost } from "modelwire/compiler";
import ts from "typescript6";
import { expect, test } from "vitest";
import { createContext } from "../../packages/core/dist/lower/context.js";
import { Project } from "../../packages/core/dist/project/project.js";
import { openInstance } from "../../packages/core/dist/types/declarations.js";
import { resolved } from "../../packages/core/dist/types/unwrap.js";
import { randomOf } from "../support/random.ts";
import { DECLARATIONS, randomPair } from "./random-types.ts";

const PATH = "/pairs.ts";
const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 2) }, (_, index) => FIRST_SEED + index);

function answersOfTypeScript(source, isExact) {
  const options = { strict: true, exactOptionalPropertyTypes: isExact, lib: ["lib.es2022.d.ts"], types: [] };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (path, ...rest) =>
    path === PATH ? ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true) : getSourceFile(path, ...rest);
  const program = ts.createProgram([PATH], options, host);
  const questions = program.getSourceFile(PATH).statements.filter(({ name }) => name?.text.startsWith("Question"));
  return questions.map(({ type }) => program.getTypeChecker().getTypeFromTypeNode(type).value);
}

function ownAnswers(source, isExact, count) {
  const host = { ...createMemoryHost(new Map([[PATH, source]])), hasExactOptionals: () => isExact };
  const cx = createContext(new Project({ root: "/" }, host));
  const { bindings } = cx.sources.of(PATH).scope;
  return Array.from(
    { length: count },
    (_, index) => resolved(openInstance(cx, bindings.get(`Question${index}`))).value,
  );
}

function compare(pairs, isExact = false) {
  // In a tuple, neither `any` nor a union makes the conditional type take both branches.
  const questions = pairs.map(
    ([from, to], index) => `type Question${index} = [${from}] extends [${to}] ? "yes" : "no";`,
  );
  const source = `export {}; ${DECLARATIONS}\n${questions.join("\n")}`;
  const [expected, found] = [answersOfTypeScript(source, isExact), ownAnswers(source, isExact, pairs.length)];
  return pairs.map(([from, to], index) => ({
    pair: `${from} extends ${to}`,
    expected: expected[index],
    found: found[index],
  }));
}

test.each(SEEDS)("random pairs, seed %i", (seed) => {
  const random = randomOf(seed);
  const results = compare(
    Array.from({ length: 4000 }, () => randomPair(random)),
    seed % 2 === 0,
  );
  const decided = results.filter(({ found }) => found);
  const wrong = decided
    .filter(({ expected, found }) => expected !== found)
    .map(({ pair, expected }) => `${expected}: ${pair}`);
  expect(wrong.sort((a, b) => a.length - b.length).slice(0, 25)).toEqual([]);
  expect(decided.length / results.length).toBeGreaterThan(0.85);
  expect(decided.filter(({ found }) => found === "yes").length / results.length).toBeGreaterThan(0.2);
});

test("the pairs that key filters meet are decided", () => {
  const results = compare([
    ["readonly string[]", "unknown[]"],
    ["any", "never"],
    ["void", "undefined"],
    ["string", "Object"],
    ["string[]", "Record<number, string>"],
    ['{ k: "a" | "b" }', '{ k: "a" } | { k: "b" }'],
    ["number", "Level"],
    ["object", "{ a?: 1 }"],
    ["unknown", "{} | null | undefined"],
    ["Heir", "Acting"],
    ["Acting", "Date | Function | unknown[] | Map<any, any>"],
    ["Date", "Record<string, unknown>"],
    ["() => void", "(...args: never[]) => unknown"],
  ]);
  expect(results.filter(({ expected, found }) => expected !== found)).toEqual([]);
});
