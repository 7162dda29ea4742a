import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import modelwire from "modelwire/vite";
import { build } from "vite";
import { beforeAll, describe, expect, test } from "vitest";
import { node, repository } from "../bundlers/support/project.ts";
import { diagnose, writeFiles, writeProject } from "../support/compile.ts";
import { APP, LIBRARY, PLAIN_SCRIPT } from "./sources.ts";

const run = promisify(execFile);
const MANGLED = { minify: "terser", terserOptions: { mangle: { properties: { regex: /./ } } } };

function viteBuild(root, options, config = {}) {
  return build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [modelwire()],
    build: { minify: false, ...options },
    ...config,
  });
}

/** Builds the library with its declarations, and gives the tarball. */
async function pack({ isMangled, holdsRuntime }) {
  const root = writeProject(LIBRARY);
  await viteBuild(root, {
    lib: { entry: "src/index.ts", formats: ["es"], fileName: "index" },
    rolldownOptions: { external: holdsRuntime ? [] : [/^modelwire/] },
    ...(isMangled && MANGLED),
  });
  await run(join(repository, "node_modules/.bin/tsc"), [], { cwd: root });
  const { stdout } = await run("npm", ["pack", "--silent", "--offline"], { cwd: root });
  return join(root, stdout.trim());
}

/** Gives the library a copy of the runtime of its own, as a package manager does for another version. */
async function install(root, tarball) {
  const home = join(root, "node_modules/shop");
  mkdirSync(home);
  await run("tar", ["-xzf", tarball, "-C", home, "--strip-components=1"]);
  for (const path of ["package.json", "packages/runtime/dist"])
    cpSync(join(repository, path), join(home, "node_modules/modelwire", path), { recursive: true });
  return readFileSync(join(home, "dist/index.js"), "utf8");
}

describe.each([
  { isMangled: false, holdsRuntime: false },
  { isMangled: true, holdsRuntime: true },
])("a packed library (mangled: $isMangled, with the runtime inside: $holdsRuntime)", (variant) => {
  let tarball;
  beforeAll(async () => {
    tarball = await pack(variant);
  });

  test("works in plain Node, with another copy of the runtime", async () => {
    const root = writeProject({ "main.js": PLAIN_SCRIPT });
    const code = await install(root, tarball);
    expect(code.includes("internalCounter")).toBe(!variant.isMangled);
    expect(JSON.parse(await node(root, "--disallow-code-generation-from-strings", "main.js"))).toEqual({
      product: [true, "9007199254740993", "5 EUR", 1000],
      written: '{"serial_number":9007199254740993,"list_price":"5 EUR","added_at":1000,"stock_state":"in"}',
      names: ["Money", "Product", "Shelf"],
      error: [true, "custom at list_price"],
      shelf: true,
      overridden: true,
    });
  });

  test.each([
    { isMangled: false, isExternal: true },
    { isMangled: true, isExternal: variant.isMangled },
  ])("composes with an app's registry (mangled: $isMangled, library outside the bundle: $isExternal)", async (app) => {
    const root = writeProject(APP);
    await install(root, tarball);
    await viteBuild(
      root,
      { ssr: "src/main.ts", ...(app.isMangled && MANGLED) },
      { ssr: app.isExternal ? { external: ["shop"], noExternal: ["modelwire"] } : { noExternal: true } },
    );
    expect(readFileSync(join(root, "dist/main.js"), "utf8").includes("orderedAt")).toBe(!app.isMangled);
    expect((await node(root, "dist/main.js")).split("\n")).toEqual([
      "true true 5 EUR 10 1000 7",
      "same document: true",
      "true type at items.0.added_at, enum at state",
      "4 Product true",
      "overridden: 0 XXX, in 5 EUR, out",
      "by adapter: true",
      "modelwire: no adapter for Product, which Cart.mainItem needs",
    ]);
  });

  test("cannot be extended, since its declarations have lost their annotations", async () => {
    const root = writeProject({});
    await install(root, tarball);
    writeFiles(root, {
      "main.ts":
        'import { JsonClass } from "modelwire"; import { Product } from "shop"; @JsonClass class Special extends Product {}',
    });
    expect(diagnose(undefined, { root }).map(({ code }) => code)).toEqual(["unknown-base"]);
  });
});
