// The compiler reads syntax, so a comment between two tokens changes nothing.
import { parse } from "@babel/parser";
import { describe, expect, test } from "vitest";
import { compilerInMemory } from "../support/memory-host.ts";
import { randomOf } from "../support/random.ts";
import { everythingFrom } from "./everything.ts";
import { FAULTY, OPTIONS, REGISTRIES, soundProject } from "./sample-project.ts";

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 12) }, (_, index) => FIRST_SEED + index);

const COMMENTS = {
  plain: ["/**/", "/* a note */"],
  "that look like code": [
    "/* this.id = 1 */",
    "/* infer U */",
    '/* import { Shape } from "./elsewhere"; */',
    '/* export * from "./money"; */',
    "/* class Hidden extends Shape {} */",
    "/* register: true */",
    "/* typeAdapter<Missing>() */",
    "/* @JsonClass */",
    "/* declare global { interface Settings {} } */",
    "/* } ) ] > , ; ' \" ` */",
  ],
};

function tokensOf(text) {
  const { tokens } = parse(text, {
    sourceType: "module",
    plugins: ["typescript", "decorators"],
    tokens: true,
    errorRecovery: true,
  });
  return tokens.filter(({ type }) => typeof type !== "string");
}

/** Before a token, and not inside a template's text. */
function withComments(text, choose) {
  const tokens = tokensOf(text);
  const isInTemplate = (index) => [tokens[index - 1], tokens[index]].some((token) => token?.type.label === "template");
  return tokens.reduceRight(
    (result, { start }, index) =>
      isInTemplate(index) ? result : result.slice(0, start) + choose() + result.slice(start),
    text,
  );
}

/** Without what a comment may change: positions, quoted source, and the comments in a user's file. */
function essenceOf(files) {
  const { transformed, ...others } = everythingFrom(compilerInMemory(files, OPTIONS), files, REGISTRIES);
  const spell = (code) =>
    tokensOf(code)
      .map(({ start, end }) => code.slice(start, end))
      .join(" ");
  const sources = Object.entries(transformed).map(([path, code]) => [
    path,
    typeof code === "string" ? spell(code) : code,
  ]);
  const isPosition = (key) => ["line", "column", "frame"].includes(key);
  return JSON.parse(JSON.stringify({ sources, ...others }, (key, value) => (isPosition(key) ? undefined : value)));
}

describe.each(Object.entries(COMMENTS))("comments, %s", (_, comments) => {
  test.each(SEEDS)("seed %i", (seed) => {
    const { pick, oneIn } = randomOf(seed);
    const files = soundProject(pick);
    if (seed % 4 === 0) {
      const [path, variants] = pick(Object.entries(FAULTY));
      files.set(path, pick(variants));
    }
    const odds = pick([1, 2, 8]);
    const choose = () => (oneIn(odds) ? pick(comments) : "");
    const commented = new Map([...files].map(([path, text]) => [path, withComments(text, choose)]));
    expect(commented).not.toEqual(files);
    expect(essenceOf(commented)).toEqual(essenceOf(files));
  });
});
