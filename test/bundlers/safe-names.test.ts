// What `mangle` renames and what it keeps. One program has a member for each rule, and checks itself as it runs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { build, BUNDLERS, type Bundler, type Setup } from "./support/bundlers.js";
import { createProject, type Files, readFiles, repository, run, scripts } from "./support/project.js";

const program = readFiles(join(repository, "test/bundlers/rules"));
const installed = Object.fromEntries(
  Object.entries(program).map(([path, text]) => [path.replace(/^packages\//, "node_modules/"), text]),
);

/** In the program, `// kept <member>: <reason>` marks the line that keeps a member. */
const KEPT = Object.entries(installed).flatMap(([path, text]) =>
  text.split("\n").flatMap((line, index) => {
    const [, members, kept] = /\/\/ kept (.+): (\S+)$/.exec(line) ?? [];
    return (members?.split(", ") ?? []).map((member) => ({ member, kept, line: `${path}:${index + 1}` }));
  }),
);

async function mangled(bundler: Bundler, files: Files, setup: Partial<Setup> = {}) {
  const root = createProject(files);
  const options = { mangle: { report: "out/mangling.json" }, ...setup.options };
  await build[bundler]({ root, ...setup, options });
  const report = JSON.parse(readFileSync(join(root, "out/mangling.json"), "utf8"));
  const renamed: string[] = report.members.filter((entry: any) => entry.newName).map((entry: any) => entry.member);
  return { root, report, renamed };
}

/** In one chunk, Rolldown turns a lazy module's exports into an object literal. */
const exportReason = (reason: string) => (reason === "object-key" ? "export" : reason);

function leavingOut(bundler: Bundler, name: string) {
  return (config: any) => {
    if (bundler.startsWith("Vite")) config.build.rollupOptions.external = [name];
    else if (bundler.endsWith("pack")) config.externals = { [name]: `commonjs ${name}` };
    else config.external = [name];
  };
}

test.each(BUNDLERS)("%s keeps each name for its reason, and renames the others", async (bundler) => {
  const options = { defaults: { naming: "snake_case" } };
  const { root, report } = await mangled(bundler, installed, { options, edit: leavingOut(bundler, "left-out") });
  expect(await run(root)).toEqual(["all is well"]);

  const outcomes = report.members.map(({ member, kept, position }: any) =>
    kept
      ? { member, kept: member === "lazyValue" ? exportReason(kept) : kept, line: position.replace(/:\d+$/, "") }
      : { member },
  );
  const byName = (a: any, b: any) => a.member.localeCompare(b.member);
  const kept = new Map(outcomes.filter((entry: any) => entry.kept).map((entry: any) => [entry.member, entry]));
  expect([...kept.values()].sort(byName)).toEqual(KEPT.toSorted(byName));

  // The program names a member "free…" if nothing should keep it.
  const free = new Set(
    Object.values(program)
      .join()
      .match(/\bfree[A-Z]\w+/g),
  );
  expect(new Set(outcomes.filter((entry: any) => !entry.kept).map((entry: any) => entry.member))).toEqual(free);
  expect(scripts(root)["main.js"]).not.toMatch(/\.free[A-Z]/);
  expect(report.renamed + report.kept).toBe(report.members.length);
});

/** Its JSON is encoded, as a key in a string would keep the name. */
const plain = {
  "src/note.ts": `
    import { JsonClass } from "modelwire";
    @JsonClass() export class Note {
      rowCount = 10;
      constructor(readonly ownerNick: string) {}
      private ownLine() { return this.ownerNick + " " + this.rowCount }
      showNote() { return this.ownLine() }
    }`,
  "src/main.ts": `
    import { typeAdapter } from "modelwire";
    import { Note } from "./note";
    const note = typeAdapter<Note>().fromJson(atob("${btoa('{"ownerNick":"ann"}')}"));
    console.log(note.showNote(), Object.keys(note).length);`,
};
const ALL = ["ownerNick", "rowCount", "ownLine", "showNote"];
const FREE_JSON = { minifier: { reserveJsonNames: false } };

describe("reservations", () => {
  test("a field that has its JSON name keeps it, unless reserveJsonNames is off", async () => {
    expect((await mangled("Rolldown", plain)).renamed).toEqual(["ownLine", "showNote"]);
    const { root, renamed } = await mangled("Rolldown", plain, { options: FREE_JSON });
    expect(renamed).toEqual(ALL);
    expect(await run(root)).toEqual(["ann 10 2"]);
  });

  test("a library loses only its private members", async () => {
    const options = { minifier: { library: true, reserveJsonNames: false } };
    expect((await mangled("Rolldown", plain, { options })).renamed).toEqual(["ownLine"]);
  });

  test("terser's reserved, nameCache and debug apply", async () => {
    const edit = (config: any) => (config.build.terserOptions.mangle.properties.debug = true);
    const setup = { minifier: "terser", properties: "any", cache: { rowCount: "rows2" } } as const;
    const { root, report } = await mangled("Vite 8", plain, {
      ...setup,
      reserved: ["ownLine"],
      options: FREE_JSON,
      edit,
    });
    expect(report.members.map(({ newName, kept }: any) => newName ?? kept)).toEqual([
      "_$ownerNick$_",
      "rows2",
      "minifier",
      "_$showNote$_",
    ]);
    expect(await run(root)).toEqual(["ann 10 2"]);
  });

  test.each([
    ["Vite 8", "terser"],
    ["Rolldown", "oxc"],
    ["esbuild", "esbuild"],
  ] as const)("%s: a pattern for %s works beside mangle", async (bundler, minifier) => {
    const edit = (config: any) => config.build && (config.build.terserOptions.mangle.properties.regex = /^ownL/);
    const { root, renamed } = await mangled(bundler, plain, { minifier, pattern: /^ownL/, edit });
    expect(renamed).toEqual(["showNote"]);
    expect(scripts(root)["main.js"]).not.toMatch(/ownLine|showNote/);
    expect(await run(root)).toEqual(["ann 10 2"]);
  });
});

test.each(BUNDLERS)("%s renames fields that were lowered to strings", async (bundler) => {
  const { root, renamed } = await mangled(bundler, plain, { options: FREE_JSON, target: "es2017" });
  expect(renamed).toEqual(ALL);
  expect(await run(root)).toEqual(["ann 10 2"]);
});

test("a new name is never a word that the bundle already has", async () => {
  const { newName } = (await mangled("Rolldown", plain)).report.members.at(-1);
  const main = `${plain["src/main.ts"]}\nObject.assign(note, { ${newName}: 1 });\nconsole.log(note.showNote());`;
  const { root, renamed } = await mangled("Rolldown", { ...plain, "src/main.ts": main });
  expect(renamed).toContain("showNote");
  expect(await run(root)).toEqual(["ann 10 2", "ann 10"]);
});

test("a server keeps the names of Node's own objects", async () => {
  const files = {
    "src/main.ts": `
      import { ServerResponse } from "node:http";
      import { JsonClass } from "modelwire";
      @JsonClass({ naming: "snake_case" }) export class Probe { sendDate = 1; ownCount = 2 }
      console.log(new ServerResponse({} as never).sendDate, new Probe().ownCount);`,
  };
  const { root, renamed } = await mangled("Rolldown", files, { edit: (config) => (config.platform = "node") });
  expect(renamed).toEqual(["ownCount"]);
  expect(await run(root)).toEqual(["true 2"]);
});

test("the runtime's internal names are renamed, and it works as before", async () => {
  const files = {
    "src/main.ts": `
      import { typeAdapter } from "modelwire";
      import { readJsonArray } from "modelwire/stream";
      const ids = typeAdapter<bigint | string[]>();
      console.log(ids.fromJson("12345678901234567890"));
      console.log(String(ids.tryFromJson("[1,").error), String(ids.tryFromJson("[1]").error));
      for await (const id of readJsonArray(new Response('[1, ["a"]]').body!, ids)) console.log(id);`,
  };
  const propertiesIn = (root: string) => new Set(scripts(root)["main.js"].match(/(?<=\bthis\.)\w+/g));
  const before = createProject(files);
  await build.Rolldown({ root: before });
  const { root } = await mangled("Rolldown", files);
  expect(await run(root)).toEqual(await run(before));
  expect(await run(root)).toContain("12345678901234567890n");
  expect([...propertiesIn(before)].filter((name) => !propertiesIn(root).has(name)).length).toBeGreaterThan(2);
});
