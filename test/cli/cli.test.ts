import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { painted } from "../../packages/unplugin/dist/cli/terminal.js";
import { writeProject } from "../support/compile.ts";

const repository = fileURLToPath(new URL("../..", import.meta.url));
const manifest = JSON.parse(readFileSync(join(repository, "package.json"), "utf8"));

function modelwire(cwd, ...args) {
  const options = { cwd, env: { ...process.env, NO_COLOR: undefined, FORCE_COLOR: "1" } };
  return new Promise((done) =>
    execFile(process.execPath, [join(repository, manifest.bin.modelwire), ...args], options, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

const sound = writeProject({
  "src/person.ts": `import { JsonClass } from "modelwire";
    import type { Page } from "./page";
    @JsonClass export class Person { fullName!: string; friends?: Page<Person> }`,
  "src/page.ts": "export interface Page<T> { items: T[] } export interface Props { onClick: symbol }",
  "src/index.ts": 'export * from "./person";',
});
const faulty = writeProject({
  "src/a.ts": 'import { JsonClass } from "modelwire";\n@JsonClass export class A { b!: Missing }',
  "src/b.ts": 'import { typeAdapter } from "modelwire";\nexport const b = typeAdapter<{ s: symbol }>();',
});

describe.concurrent("check", () => {
  test("succeeds on a sound project, and says which options it used", async () => {
    expect(await modelwire(sound, "check")).toEqual({
      status: 0,
      stdout: "No errors.\n",
      stderr: "modelwire: no configuration with the plugin was found; using the default options\n",
    });
  });

  test("prints every error with its frame and fix, from the working directory, and with no colour", async () => {
    const { status, stdout } = await modelwire(join(faulty, "src"), "check", "..");
    expect(status).toBe(1);
    expect(stdout).toMatch(/^a\.ts:2:33 \[unresolved-name\][^]+\^{7}\nReached by: A\.b\nFix: /);
    expect(stdout).toMatch(/\nb\.ts:2:\d+ \[no-json-form\][^]+\nFound 2 errors\.\n$/);
    expect(stdout).not.toContain("\u001b");
  });

  test("finds the errors that a build meets only as it loads a registry", async () => {
    const root = writeProject({
      "base.ts": `import { JsonClass } from "modelwire"; import { registry } from "virtual:adapter-registry";
        @JsonClass export class Base { save() { return registry.adapter(Base).toJson(this); } }`,
      "sub.ts":
        'import { JsonClass } from "modelwire"; import { Base } from "./base"; @JsonClass export class Sub extends Base {}',
    });
    expect((await modelwire(root, "check")).stdout).toContain("[load-cycle]");
  });

  test("--json prints the errors as data", async () => {
    const { status, stdout } = await modelwire(sound, "check", faulty, "--json");
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject([
      { code: "unresolved-name", file: join(faulty, "src/a.ts"), line: 2, column: 33, reachedBy: ["A.b"] },
      { code: "no-json-form" },
    ]);
  });
});

describe.concurrent("show", () => {
  test("prints the rewritten file, then the modules that it reaches", async () => {
    const { status, stdout } = await modelwire(sound, "show", "src/person.ts");
    expect(status).toBe(0);
    expect(stdout.match(/(?<=^\/\/ ---- ).*/gm)).toEqual([
      "src/person.ts",
      "virtual:modelwire/type/src/person.ts/Person.js",
      "virtual:modelwire/type/src/page.ts/Page.js",
    ]);
    expect(stdout).toContain("new Person(");
    expect(stdout).not.toContain("@JsonClass");
  });

  test("prints the adapters of a file that has only types, as far as they have a JSON form", async () => {
    const modules = JSON.parse((await modelwire(sound, "show", "src/page.ts", "--json")).stdout);
    expect(modules).toEqual([{ id: expect.stringContaining("Page"), code: expect.stringContaining("items") }]);
  });

  test("prints build errors on stderr", async () => {
    expect(await modelwire(faulty, "show", "src/b.ts")).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("[no-json-form]"),
    });
  });
});

describe.concurrent("schema", () => {
  test("takes any type, a target and a direction", async () => {
    const args = ["src/person.ts", "Page<bigint>[]", "--target", "draft-07", "--direction", "output"];
    expect(JSON.parse((await modelwire(sound, "schema", ...args)).stdout)).toMatchObject({
      items: { $ref: "#/definitions/Page_bigint" },
      definitions: { Page_bigint: { properties: { items: { items: { type: "integer" } } } } },
    });
  });

  test("finds a type that the file only passes on", async () => {
    const { stdout } = await modelwire(sound, "schema", "src/index.ts", "Person");
    expect(JSON.parse(stdout).required).toEqual(["fullName"]);
  });

  test.for([
    ["Persn", /\[unresolved-name\].*Persn/],
    ["Page<", /\[syntax\]/],
  ])("refuses %s", async ([type, message]) => {
    expect(await modelwire(sound, "schema", "src/person.ts", type)).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });
});

describe.concurrent("the options and aliases", () => {
  const OPTIONS = '{ defaults: { naming: "snake_case" }, exclude: "legacy" }';
  const project = (files, packages = []) =>
    writeProject(
      {
        "app/user.ts": `import { JsonClass } from "modelwire"; import type { Name } from "~lib/name";
          @JsonClass export class User { firstName!: Name }`,
        "app/legacy/old.ts": 'import { JsonClass } from "modelwire"; @JsonClass export class Old { s!: symbol }',
        "lib/name.ts": "export type Name = string;",
        ...files,
      },
      { packages },
    );
  const VITE = `import modelwire from "modelwire/vite";
    console.log("noise");
    setInterval(() => {}, 1000);
    const preset = { name: "preset", config: () => ({ resolve: { alias: { "~lib": process.cwd() + "/lib" } } }) };
    export default async () => ({ root: "app" as string, plugins: [false, [preset, modelwire(${OPTIONS})]] });`;

  test.for([
    ["vite.config.ts", VITE, ["vite"]],
    [
      "webpack.config.cjs",
      `const modelwire = require("modelwire/webpack");
      module.exports = (env, argv) => [{ mode: argv.mode, plugins: [] }, {
        context: __dirname + "/app", resolve: { alias: { "~lib": __dirname + "/lib" } }, plugins: [modelwire(${OPTIONS})],
      }];`,
    ],
    [
      "rollup.config.mjs",
      `import alias from "@rollup/plugin-alias"; import modelwire from "modelwire/rollup";
      export default { plugins: [alias({ entries: { "~lib": process.cwd() + "/lib" } }), modelwire({ root: "app", ...${OPTIONS} })] };`,
      ["@rollup"],
    ],
    [
      "modelwire.config.ts",
      `import modelwire from "modelwire/esbuild";
      export default { alias: { "~lib": "./lib" }, plugins: [modelwire({ root: "app", ...${OPTIONS} })] };`,
    ],
  ])("come from %s", async ([name, text, packages]) => {
    const { stdout, stderr } = await modelwire(
      join(project({ [name]: text }, packages), "app"),
      "schema",
      "user.ts",
      "User",
    );
    expect(stderr).toContain(`modelwire: using the options of ${join("..", name)}\n`);
    expect(JSON.parse(stdout).properties).toEqual({ first_name: { type: "string" } });
  });

  test("--config chooses a file, which may hold the options alone, and --no-config none", async () => {
    const root = project({ "tools/json.js": 'export default { include: "app/legacy" };', "vite.config.js": "throw 1" });
    const filesOf = async (...args) =>
      JSON.parse((await modelwire(root, "check", "--json", ...args)).stdout).map(({ file }) => file.split("/").at(-1));
    expect(await Promise.all([filesOf("--config", "tools/json.js"), filesOf("--no-config")])).toEqual([
      ["old.ts"],
      ["old.ts", "user.ts"],
    ]);
  });

  test("a directory that the options leave out is not reported as sound", async () => {
    const root = project({ "modelwire.config.js": 'export default { include: "lib" };' });
    expect(await modelwire(root, "check", "app")).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("app is outside the plugin's `include`"),
    });
  });

  test("a pattern that matches no file is a warning, not an error", async () => {
    const root = project({ "modelwire.config.js": 'export default { include: ["*.js", "modles"] };' });
    expect(await modelwire(root, "check", "--json")).toEqual({
      status: 0,
      stdout: "[]\n",
      stderr: expect.stringContaining('modelwire: The pattern "modles" of `include` matches no'),
    });
  });

  test("a configuration that does not load is not passed over", async () => {
    const root = project({
      "vite.config.js": 'import m from "modelwire/vite"; export default { plugins: [m({ nmes: 1 })] };',
    });
    expect(await modelwire(root, "check")).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/cannot load vite\.config\.js: [^]+Did you mean `names`\?[^]+--no-config/),
    });
  });
});

describe.concurrent("the command line", () => {
  test("--help lists the commands and the exit statuses, and --version the version", async () => {
    const [help, version] = await Promise.all([modelwire(sound, "--help"), modelwire(sound, "--version")]);
    expect(help).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/check [^]+show [^]+schema [^]+Exit status/),
    });
    expect(version.stdout).toBe(`${manifest.version}\n`);
  });

  test.for([
    ["chek", /Did you mean check\?/],
    ["check nowhere", /there is no directory nowhere/],
    ["show package.json", /is not a TypeScript/],
    ["schema src/person.ts Person -t draft-04", /Allowed choices are draft-2020-12/],
  ])("`%s` is a usage error", async ([line, message]) => {
    expect(await modelwire(sound, ...line.split(" "))).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });

  test("a terminal gets colour, unless it has none", () => {
    expect(painted({ isTTY: true, hasColors: () => true }, "red", "x")).toBe("\u001b[31mx\u001b[39m");
    expect(painted({ isTTY: true, hasColors: () => false }, "red", "x")).toBe("x");
  });
});
