// `modelwire/compiler` with no bundler and no disk.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as compilerModule from "modelwire/compiler";
import { rolldown } from "rolldown";
import { transformSync } from "rolldown/utils";
import { expect, test } from "vitest";
import { describeInChromium, launchChromium } from "../support/chromium.ts";

const FILES = {
  "/app/ids.ts": "export type Id = `id-${number}`;",
  "/app/node_modules/clock/index.d.ts": "export interface Stamped { at: Date }",
  "/app/pet.ts": `import { Json, JsonClass } from "modelwire";
    import type { Id } from "./ids.js";
    import type { Stamped } from "clock";
    @JsonClass export class Pet { @Json("pet_id") id!: Id; seen?: Stamped[]; greet() { return "I am " + this.id; } }`,
  "/app/main.ts": `import { typeAdapter } from "modelwire";
    import type { Pet } from "./pet";
    export const pets = typeAdapter<Pet[]>();`,
};

/** Every module of the program, under the specifier that the host gave it. It also runs inside the page. */
function compileAll({ createCompiler, createMemoryHost }, files) {
  const spell = (target) => `/modules/${encodeURIComponent(target.id ?? target.path ?? target.kind)}`;
  const compiler = createCompiler({ root: "/app" }, { ...createMemoryHost(new Map(Object.entries(files))), spell });
  const modules = {};
  const targets = [{ kind: "file", path: "/app/main.ts" }];
  for (const target of targets) {
    if (target.kind === "runtime" || spell(target) in modules) continue;
    const { code, imports } = target.id
      ? compiler.load(target.id)
      : compiler.transform(target.path, files[target.path]);
    modules[spell(target)] = { code, imports };
    targets.push(...imports.map((imported) => imported.target));
  }
  return modules;
}

async function bundleForBrowser(entry) {
  const build = await rolldown({ input: fileURLToPath(import.meta.resolve(entry)), platform: "browser" });
  return (await build.generate({ format: "esm" })).output[0];
}

test("a module lists the imports that its code has, as the host spells them", () => {
  const modules = Object.values(compileAll(compilerModule, FILES));
  expect(modules).toHaveLength(6);
  for (const { code, imports } of modules) {
    const written = Array.from(code.matchAll(/^import .*"(\/modules\/.*)";$/gm), ([, specifier]) => specifier);
    expect(written.toSorted()).toEqual(imports.map(({ specifier }) => specifier).toSorted());
    expect(code).not.toMatch(/"(?:modelwire\/internal|virtual:.*)"/);
  }
});

test("a build error is data, with the files that could mend it", () => {
  const files = { ...FILES, "/app/ids.ts": "export type Id = symbol;" };
  const failure = (() => {
    try {
      return compileAll(compilerModule, files);
    } catch (error) {
      return error;
    }
  })();
  expect(failure).toBeInstanceOf(compilerModule.BuildError);
  expect(failure.diagnostics).toMatchObject([{ code: "no-json-form", file: "/app/pet.ts", line: 4 }]);
  expect(failure.dependencies).toContain("/app/ids.ts");
});

test("the manual's table has every method that it names", () => {
  const page = readFileSync(new URL("../../docs/compiler.md", import.meta.url), "utf8");
  const methods = Array.from(page.matchAll(/^\| `(\w+)\(/gm), ([, name]) => name);
  const compiler = compilerModule.createCompiler({ root: "/" }, compilerModule.createMemoryHost(new Map()));
  expect(methods).toContain("transform");
  expect(Object.keys(compiler)).toEqual(expect.arrayContaining(methods));
});

describeInChromium("the compiler in a page", () => {
  test("gives the modules that it gives in Node, and they run", async () => {
    const [compiler, runtime] = await Promise.all(["modelwire/compiler", "modelwire/internal"].map(bundleForBrowser));
    expect(compiler.imports).toEqual([]);
    const served = { "/compiler.js": compiler.code, "/modules/runtime": runtime.code };
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.route("**/*", (route) => {
        const body = served[new URL(route.request().url()).pathname];
        return route.fulfill({ body: body ?? "", contentType: body ? "text/javascript" : "text/html" });
      });
      await page.goto("http://127.0.0.1/");
      const modules = await page.evaluate(
        `import("/compiler.js").then((api) => (${compileAll})(api, ${JSON.stringify(FILES)}))`,
      );
      expect(modules).toEqual(compileAll(compilerModule, FILES));

      for (const [specifier, { code }] of Object.entries(modules))
        served[specifier] = transformSync("module.ts", code).code;
      const read = await page.evaluate(`import("/modules/%2Fapp%2Fmain.ts").then(({ pets }) => {
        const [pet] = pets.fromJson('[{"pet_id":"id-7","seen":[{"at":"2020-01-02"}]}]');
        return [pet.greet(), pet.seen[0].at.getUTCFullYear(), pets.tryFromJson('[{"pet_id":"7"}]').ok];
      })`);
      expect(read).toEqual(["I am id-7", 2020, false]);
    } finally {
      await browser.close();
    }
  });
});
