// What stands between the stages is plain data, and what is printed from it can be read.
import { expect, test } from "vitest";
import { emitModule } from "../../packages/core/dist/emit/module.js";
import { createContext } from "../../packages/core/dist/lower/context.js";
import { BUILTINS } from "../../packages/core/dist/model/builtins.js";
import { planModule } from "../../packages/core/dist/plan/module.js";
import { Project } from "../../packages/core/dist/project/project.js";
import { requestOf, spelling } from "../../packages/core/dist/project/specifiers.js";
import { createMemoryHost } from "modelwire/compiler";
import { readFileSync } from "node:fs";
import { bundle } from "../support/compile.ts";
import { compilerInMemory, ROOT } from "../support/memory-host.ts";
import { randomOf } from "../support/random.ts";
import { everythingFrom } from "./everything.ts";
import { OPTIONS, REGISTRIES, soundProject } from "./sample-project.ts";

test.each([1, 2, 3])("a plan can be copied as data, and the copy prints the same module: seed %i", (seed) => {
  const files = soundProject(randomOf(seed).pick);
  const { generated } = everythingFrom(compilerInMemory(files, OPTIONS), files, REGISTRIES);
  const host = createMemoryHost(new Map([...files].map(([path, text]) => [`${ROOT}/${path}`, text])));
  const project = new Project({ root: ROOT, ...OPTIONS }, host);
  const cx = createContext(project);
  expect(Object.keys(generated).length).toBeGreaterThan(10);
  for (const [id, code] of Object.entries(generated)) {
    // A function anywhere in it would make this throw.
    const copy = structuredClone(planModule(cx, requestOf(project, id)));
    expect(emitModule(copy, (target) => spelling(project, target, id)).code).toBe(code);
  }
});

test("the table of built-ins has each marker that the runtime declares, and no other", () => {
  const source = readFileSync(new URL("../../packages/runtime/src/markers.ts", import.meta.url), "utf8");
  const declared = Array.from(source.matchAll(/^export type (\w+) = (\w+);/gm), ([, marker, value]) => ({
    marker,
    value,
  }));
  const listed = Object.values(BUILTINS).flatMap(({ marker, value }) => (marker ? [{ marker, value }] : []));
  expect(new Set(listed)).toEqual(new Set(declared));
});

test("each line that reads or writes a key shows the key", () => {
  const source = `import { Json, JsonClass } from "modelwire";
    @JsonClass({ naming: "snake_case", discriminator: "the kind" }) export abstract class Base {}
    @JsonClass({ label: "row" }) export class Row extends Base {
      plainText!: string; maybeList?: Date[]; orNull!: number | null;
      @Json({ name: "toString", skipInvalid: true }) inherited?: string;
      @Json({ aliases: ["old_name"] }) newName = 1;
    }`;
  const shown = compilerInMemory(new Map([["main.ts", source]])).show(`${ROOT}/main.ts`);
  const lines = shown.flatMap(({ code }) => code.split("\n")).filter((line) => /\bjson\[|Own\(json/.test(line));
  const keys = ["the kind", "plain_text", "maybe_list", "or_null", "toString", "new_name"];
  for (const key of keys) expect(lines.filter((line) => line.includes(`"${key}"`)).length, key).toBeGreaterThan(1);
  expect(lines.filter((line) => !keys.some((key) => line.includes(`"${key}"`)))).toEqual([]);
});

test.each(["@license MIT", "@preserve", "#__PURE__", "# sourceMappingURL=a.map", "a\nb\u2028c */"])(
  "the key %j is only text in its comment",
  async (key) => {
    const source = `interface Odd { /** @json ${JSON.stringify(key).replace("*/", "*\\/").replace("@", "\\x40")} */ own: number }
      export const adapter = typeAdapter<Odd>();`;
    const { code } = await bundle(source, { mangle: true });
    expect(code).not.toMatch(/(?:^|[^:])\/\/ ?["'#]/m);
    expect(code).toContain("JSON.parse");
  },
);
