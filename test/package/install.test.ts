import * as fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import { freshCopy, repository, run, scratch } from "./checkout.ts";

const readJson = (file: string) => JSON.parse(fs.readFileSync(file, "utf8"));
const manifest = readJson(join(repository, "package.json"));
const tools = { ...manifest.devDependencies, ...readJson(join(repository, "test/package.json")).devDependencies };

/** All of a page that Vite's preload polyfill looks at. */
const DOCUMENT = "data:text/javascript,globalThis.document={createElement:()=>({relList:{supports:()=>true}})}";

async function tarball() {
  const packed = await run(repository, "npm", "pack", "--silent", "--ignore-scripts", "--pack-destination", scratch);
  return join(scratch, packed.split("\n").at(-1)!);
}

async function gitUrl() {
  const origin = freshCopy("origin");
  const settings = ["user.name=test", "user.email=test@example.org", "commit.gpgSign=false"];
  await run(origin, "git", "init");
  await run(origin, "git", "add", ".");
  await run(origin, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "--no-verify", "-qm", "Copy");
  return `git+${pathToFileURL(origin)}`;
}

function expectExampleOutput(output: string) {
  const [text, facts, names] = output.split("\n");
  expect(text).toBe('[{"full_name":"Ada","email":null,"plan":"free","created_at":"2024-05-01T10:00:00.000Z"}]');
  expect(facts).toBe("true 2024 Person");
  expect(names.split(" ")).toHaveLength(5);
  expect(names).not.toMatch(/Person|signUpDate/);
}

describe.each([
  ["a tarball", tarball],
  ["a git URL", gitUrl],
])("installed from %s", (name, source) => {
  const app = join(scratch, name);
  const installed = join(app, "node_modules/modelwire");
  const bin = (command: string, ...args: string[]) => run(app, join(app, "node_modules/.bin", command), ...args);

  beforeAll(async () => {
    fs.cpSync(join(import.meta.dirname, "example"), app, { recursive: true });
    fs.writeFileSync(join(app, "package.json"), '{ "name": "app", "type": "module" }');
    const others = ["vite", "terser", "typescript"].map((tool) => `${tool}@${tools[tool]}`);
    await run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", await source(), ...others);
  }, 600_000);

  test("the example builds with mangling, and runs", async () => {
    await bin("vite", "build");
    const [bundle] = fs.readdirSync(join(app, "dist/assets"));
    expectExampleOutput(await run(app, process.execPath, "--import", DOCUMENT, `dist/assets/${bundle}`));
  });

  test("so does a build for the server", async () => {
    await bin("vite", "build", "--ssr", "main.ts", "--minify", "--outDir", "dist");
    expectExampleOutput(await run(app, process.execPath, "dist/main.js"));
  });

  test.each([false, true])("tsc accepts it, with experimentalDecorators %s", async (experimentalDecorators) => {
    // No skipLibCheck: the package's declarations are checked too, and may need nothing that the app lacks.
    const compilerOptions = { target: "es2022", moduleResolution: "bundler", strict: true, experimentalDecorators };
    fs.writeFileSync(join(app, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["*.ts"] }));
    expect(await bin("tsc", "--noEmit")).toBe("");
  });

  test("the command runs", async () => {
    expect(await bin("modelwire", "schema", "person.ts", "Person")).toContain('"created_at"');
  });

  test("every entry loads without the other bundlers", async () => {
    const entries = Object.keys(manifest.exports).filter((path) => !/client|package\.json/.test(path));
    const script = entries.map((path) => `import "modelwire${path.slice(1)}";`).join("");
    expect(await run(app, process.execPath, "--input-type=module", "-e", `${script} console.log("ok")`)).toBe("ok");
  });

  test("only the build ships, and publint is clean", async () => {
    const files = fs.readdirSync(installed, { recursive: true, encoding: "utf8" }).filter((path) => /\./.test(path));
    const expected = /^(package\.json|README\.md|node_modules.*|packages\/\w+\/dist\/.*\.(js|d\.ts))$/;
    expect(files.filter((path) => !expected.test(path))).toEqual([]);
    expect((await publint({ pkgDir: installed, pack: false })).messages).toEqual([]);
  });
});
