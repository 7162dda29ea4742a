// Whatever was edited, a compiler that has already worked gives what a new one gives.
import { expect, test } from "vitest";
import { compilerInMemory } from "../support/memory-host.ts";
import { randomOf } from "../support/random.ts";
import { everythingFrom } from "./everything.ts";
import { FAULTY, OPTIONS, REGISTRIES, SOUND, soundProject } from "./sample-project.ts";

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 8) }, (_, index) => FIRST_SEED + index);
const STEPS = 25;

/** Changes the files at random. A file that it breaks is soon mended. */
function editorOf(files, { pick, below, oneIn }) {
  const broken = new Set();
  const write = (path, text) => (text === null ? files.delete(path) : files.set(path, text));
  return () => {
    const path = broken.size > 0 && !oneIn(3) ? pick([...broken]) : pick(Object.keys(SOUND));
    if (broken.delete(path) || !oneIn(5)) return write(path, pick(SOUND[path]));
    broken.add(path);
    const text = files.get(path) ?? "";
    write(path, pick([null, text.slice(0, below(text.length + 1)), ...(FAULTY[path] ?? [])]));
  };
}

test.each(SEEDS)("seed %i", (seed) => {
  const random = randomOf(seed);
  const files = soundProject(random.pick);
  const edit = editorOf(files, random);
  const compiler = compilerInMemory(files, OPTIONS);
  const soundOutputs = new Set();
  for (let step = 0; step < STEPS; step++) {
    const fresh = everythingFrom(compilerInMemory(files, OPTIONS), files, REGISTRIES);
    expect(everythingFrom(compiler, files, REGISTRIES), `step ${step}`).toEqual(fresh);
    if (fresh.diagnostics.length === 0) soundOutputs.add(JSON.stringify(fresh));
    random.several(1, 2, edit);
    compiler.refresh();
  }
  expect(soundOutputs.size).toBeGreaterThan(STEPS / 5);
});

test("a compiler that is not told of an edit differs, so the comparison can fail", () => {
  const files = soundProject(([first]) => first);
  const compiler = compilerInMemory(files, OPTIONS);
  everythingFrom(compiler, files);
  files.set("settings.d.ts", SOUND["settings.d.ts"][1]);
  expect(everythingFrom(compiler, files)).not.toEqual(everythingFrom(compilerInMemory(files, OPTIONS), files));
});

test("each sound variant builds, and each faulty one does not", () => {
  const codesWith = (path, text) => {
    const files = soundProject(([first]) => first).set(path, text ?? "");
    return compilerInMemory(files, OPTIONS)
      .check()
      .map(({ code }) => code);
  };
  for (const [path, variants] of Object.entries(SOUND))
    for (const text of variants) expect(codesWith(path, text), text).toEqual([]);
  for (const [path, variants] of Object.entries(FAULTY))
    for (const text of variants) expect(codesWith(path, text), text).not.toEqual([]);
});
