// What a build with `mangle` shows, and how little of it an edit changes.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import * as esbuild from "esbuild";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { describeInChromium, launchChromium } from "../support/chromium.js";
import { build, BUNDLERS, type Bundler, esbuildConfig, type Setup } from "./support/bundlers.js";
import { addChildCompiler, withChild } from "./support/child-compiler.js";
import { createProject, type Files, node, readFiles, repository, run, scripts, write } from "./support/project.js";

const ASKED = { options: { mangle: true }, properties: "none" } as const;
const model = (name: string, fields: string) => `
  import { JsonClass, typeAdapter } from "modelwire";
  @JsonClass({ naming: "snake_case" }) export class ${name} { id = "one"; ${fields} }
  export const made = typeAdapter<${name}>().fromJson("{}");`;
const single = { "src/main.ts": `${model("Lamp", "bulbCount = 2")}\nconsole.log(made.bulbCount);` };

async function built(bundler: Bundler, files: Files, setup: Partial<Setup> = {}) {
  const root = createProject(files);
  await build[bundler]({ root, ...ASKED, ...setup });
  return root;
}

test.each(BUNDLERS)("%s prints one line with the numbers", async (bundler) => {
  const lines: string[] = [];
  const log = (line: unknown) => void lines.push(String(line));
  const spy = vi.spyOn(console, "error").mockImplementation(log);
  onTestFinished(() => spy.mockRestore());
  await built(bundler, single, {
    edit(config) {
      if (bundler.startsWith("Vite")) config.customLogger = { info: log, warn: log, warnOnce: log, error: log };
      else if (bundler === "esbuild") config.logLevel = "warning";
      else if (bundler.endsWith("pack")) config.infrastructureLogging = { console: { ...console, info: log } };
      else Object.assign(config, { logLevel: "info", onLog: (_: string, { message }: Error) => log(message) });
    },
  });
  expect(lines.filter((line) => line.includes("renamed"))).toEqual([
    expect.stringContaining("renamed 1 model member, kept 1"),
  ]);
});

test.each(["Vite 8", "webpack", "esbuild"] as const)("%s renames nothing in a development build", async (bundler) => {
  const edit = (config: any) =>
    Object.assign(
      config,
      bundler === "esbuild" ? { define: { "process.env.NODE_ENV": '"development"' } } : { mode: "development" },
    );
  expect(scripts(await built(bundler, single, { edit }))["main.js"]).toContain(".bulbCount");
});

test("an external that cannot be read gets a warning", async () => {
  const warnings: string[] = [];
  const edit = (config: any) =>
    Object.assign(config, {
      external: ["host-api"],
      logLevel: "warn",
      onLog: (_: string, log: Error) => warnings.push(log.message),
    });
  await built("Rolldown", { "src/main.ts": `import "host-api";${single["src/main.ts"]}` }, { edit });
  expect(warnings).toEqual([expect.stringMatching(/no code or types for "host-api".*`keep`/)]);
});

test.each(BUNDLERS)("%s: a new field changes only the chunk that has it", async (bundler) => {
  const files = (fields: string) => ({
    "src/main.ts": `import("./lamp").then(({ made }) => console.log(made.bulbCount)).then(() => import("./desk"));`,
    "src/lamp.ts": model("Lamp", fields),
    "src/desk.ts": model("Desk", "drawerCount = 3; zoneCode = 4"),
  });
  const minifier = bundler === "esbuild" ? "esbuild" : "terser";
  // A hash in a file's name carries the change on to its importers. esbuild's chunks always have one.
  const edit = (config: any) => {
    if (bundler !== "esbuild" && !bundler.endsWith("pack"))
      (config.build?.rollupOptions ?? config).output.chunkFileNames = "[name].js";
  };
  // In one folder, since Vite puts something of the path into a chunk, which sways terser's choice of letters.
  const root = await built(bundler, files("bulbCount = 2"), { minifier, split: true, edit });
  const before = scripts(root);
  rmSync(join(root, "dist"), { recursive: true });
  write(root, files("ampCount = 1; bulbCount = 2"));
  await build[bundler]({ root, ...ASKED, minifier, split: true, edit });
  const after = scripts(root);
  const changed = Object.keys(after).filter((name) => after[name] !== before[name]);
  expect(Object.keys(after).length).toBeGreaterThan(2);
  expect(changed.filter((name) => bundler !== "esbuild" || name !== "main.js").map((name) => after[name])).toEqual([
    expect.stringContaining("amp_count"),
  ]);
});

test("esbuild asks for a restart when an edit needs a name that it already renames", async () => {
  const root = createProject(single);
  const context = await esbuild.context(esbuildConfig({ root, ...ASKED }));
  onTestFinished(() => context.dispose());
  await context.rebuild();
  write(root, { "src/main.ts": `${single["src/main.ts"]}\nconsole.log("again");` });
  await context.rebuild();
  expect(await run(root)).toEqual(["2", "again"]);
  write(root, { "src/main.ts": `${single["src/main.ts"]}\nconsole.log("bulbCount");` });
  await expect(context.rebuild()).rejects.toThrow(/"bulbCount" must not be renamed[^]*Restart/);
});

test.each(["webpack", "Rspack"] as const)("%s renames in a child compiler's file too", async (bundler) => {
  const root = await built(bundler, withChild, { minifier: "terser", sourcemap: true, edit: addChildCompiler });
  expect(await run(root)).toEqual(["ann ann"]);
  expect(Object.values(scripts(root)).join()).not.toContain("ownerNick");
});

describe.each(["Vite 8", "Vite 7"] as const)("%s's workers", (bundler) => {
  const files = (page: string, query = "worker") => ({
    "src/lamp.ts": model("Lamp", "bulbCount = 2; wattCount = 60"),
    "src/worker.ts": `import { made } from "./lamp";\nconsole.log(Object.keys(made).join(), made.bulbCount);\nconsole.log("last");`,
    "src/main.ts": `import Started from "./worker?${query}";\nimport { made } from "./lamp";
      console.log(Object.keys(made).join(), made.bulbCount);
      Reflect.set(globalThis, "start", [Started, ${page}]);`,
  });
  const minifier = bundler === "Vite 8" ? "oxc" : "esbuild";
  const edit = (config: any) => (config.build.manifest = true);

  async function buildBoth(page: string) {
    const root = await built(bundler, files(page), { minifier, sourcemap: true, edit });
    const worker = Object.keys(scripts(root)).find((name) => name.includes("worker"))!;
    const [line] = await run(root);
    expect(await node(root, `dist/${worker}`)).toBe(`${line}\nlast`);
    const links = Object.values(readFiles(join(root, "dist")))
      .join()
      .match(/worker-[\w-]{8}\.js/g)!;
    expect(links.filter((name) => !existsSync(join(root, "dist/assets", name)))).toEqual([]);
    return { root, worker, line };
  }

  test("keep what only the page needs kept, and then get another file name", async () => {
    const free = await buildBoth("0");
    expect(free.line).not.toMatch(/Count/);
    const held = await buildBoth('"wattCount"');
    expect(held.line).toMatch(/^id,\w{4},wattCount 2$/);
    expect(held.worker).not.toBe(free.worker);
  });

  test("have right source maps", async () => {
    const { root, worker } = await buildBoth("0");
    const lines = scripts(root)[worker].split("\n");
    const line = lines.findIndex((text) => /["`]last["`]/.test(text));
    const map = new TraceMap(readFileSync(join(root, "dist", `${worker}.map`), "utf8"));
    const found = originalPositionFor(map, { line: line + 1, column: lines[line].search(/["`]last["`]/) });
    expect(found).toMatchObject({ source: expect.stringContaining("src/worker.ts"), line: 3, column: 12 });
  });

  test("that are inline keep their names, and so does the page", async () => {
    const root = await built(bundler, files("0", "worker&inline"), { minifier });
    expect(await run(root)).toEqual(["id,bulbCount,wattCount 2"]);
  });
});

test("terser's mangle.properties spares a script that a later webpack plugin adds", async () => {
  const apply = (compiler: any) =>
    compiler.hooks.thisCompilation.tap("late", (compilation: any) => {
      const { Compilation, sources } = compiler.webpack;
      const script = new sources.RawSource("console.log( JSON.stringify( { pageSize: 1 } ) );");
      const stage = Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
      compilation.hooks.processAssets.tap({ name: "late", stage }, () => compilation.emitAsset("late.js", script));
    });
  const edit = (config: any) => config.plugins.push({ apply });
  const root = await built("webpack", single, { options: {}, minifier: "terser", properties: "any", edit });
  expect(scripts(root)["late.js"]).toBe("console.log(JSON.stringify({pageSize:1}));");
});

test.each(["iife", "cjs", "system"])("Rollup's %s format, which rewrites the modules' text", async (format) => {
  const root = await built(
    "Rollup",
    { ...single, "dist/package.json": "{}" },
    { edit: (config) => (config.output.format = format) },
  );
  const system = "globalThis.System = { register: (_, declare) => declare((_, value) => value).execute() }";
  expect(await run(root, "--import", `data:text/javascript,${system}`)).toEqual(["2"]);
  expect(scripts(root)["main.js"]).not.toContain(".bulbCount");
});

describeInChromium("the analysis in a page", () => {
  test("needs nothing of Node", async () => {
    const analysis = join(repository, "packages/unplugin/dist/mangling/analysis");
    const contents = `
      import { createCompiler, createMemoryHost } from "modelwire/compiler";
      import { safeNames } from "./safe-names.js";
      import { scriptReader } from "./script.js";
      const source = '/** @json */ export class Lamp { bulbCount = 1; wattCount = 2; zoneCode = 3 }';
      const facts = createCompiler({ root: "/app" }, createMemoryHost(new Map([["/app/lamp.ts", source]]))).members();
      const parts = [
        { file: "/app/main.ts", origin: "project", code: 'show("wattCount")' },
        { file: "/lib.js", origin: "dependency", code: "place.zoneCode" },
      ];
      const { safe, kept } = safeNames({ facts, parts, outside: [], reservation() {}, read: scriptReader() });
      globalThis.verdict = [[...safe], [...kept].map(([name, { reason }]) => name + " " + reason)];`;
    const { outputFiles } = await esbuild.build({
      stdin: { contents, resolveDir: analysis },
      nodePaths: [join(repository, "test/node_modules")],
      bundle: true,
      write: false,
    });
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.evaluate(outputFiles[0].text);
    expect(await page.evaluate("verdict")).toEqual([["bulbCount"], ["wattCount string", "zoneCode dependency"]]);
  });
});
