import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { build, type Bundler, BUNDLERS, type Setup } from "./support/bundlers.js";
import { EDITS, FIRST_REPORT, watched } from "./support/edits.js";
import { createProject, run, write } from "./support/project.js";
import { watch } from "./support/watchers.js";

/** Returns a function that waits until a build prints a line, or fails with a message. */
async function start(bundler: Bundler, setup: Setup) {
  let latest: Promise<string> = Promise.resolve("no build yet");
  const stop = await watch[bundler](setup, (errors) => {
    latest = errors ? Promise.resolve(`failed: ${errors}`) : run(setup.root).then(String, String);
  });
  onTestFinished(async () => void (await stop()));
  return async (expected: string | RegExp, message?: string) => {
    const outcome = expect.poll(() => latest, { timeout: 40_000, interval: 20, message });
    await (typeof expected === "string"
      ? outcome.toBe(expected)
      : outcome.toMatch(new RegExp(`^failed: [^]*(?:${expected.source})`)));
  };
}

test.each(BUNDLERS)("%s follows every kind of edit", async (bundler) => {
  const root = createProject(watched);
  const reaches = await start(bundler, { root });
  await reaches(FIRST_REPORT);
  for (const [name, edit, expected] of EDITS) {
    edit(root);
    await reaches(expected, name);
  }
});

const named = (key: string) => ({
  "src/main.ts": `
    import { typeAdapter } from "modelwire";
    interface Row { /** @json "${key}" */ cellText: string }
    console.log(JSON.parse(typeAdapter<Row>().toJson({ cellText: "${key}" })).${key});`,
});

test.each([
  ["esbuild", "esbuild", /"key_two" must not be renamed[^]*Restart/],
  ["Rspack", "swc", /"key_two" must not be renamed[^]*Restart/],
  ["Rolldown", "oxc", /"key_two" must not be renamed[^]*Restart/],
  ["Vite 8", "terser", "key_two"],
] as const)("%s, %s: a new JSON name is reserved, or asks for a restart", async (bundler, minifier, expected) => {
  const root = createProject(named("key_one"));
  const reaches = await start(bundler, { root, minifier, pattern: /^key_|^cellText$/ });
  await reaches("key_one");
  write(root, named("key_two"));
  await reaches(expected);
});

test("esbuild follows a save that comes in the middle of a build", async () => {
  // A new output folder would start a second build by itself.
  const root = createProject({ ...named("key_one"), "dist/.keep": "" });
  let isSaved = false;
  // By the time its generated module is resolved, main.ts has been read.
  const save = () => {
    if (!isSaved) write(root, named("key_two"));
    isSaved = true;
  };
  const saver = { name: "saver", setup: (esbuild: any) => esbuild.onResolve({ filter: /^virtual:/ }, save) };
  const edit = (config: any) => Object.assign(config, { plugins: [saver, ...config.plugins] });
  const reaches = await start("esbuild", { root, edit });
  await reaches("key_two");
});

const persistent = {
  webpack: (root: string) => ({ type: "filesystem", cacheDirectory: join(root, ".cache") }),
  Rspack: (root: string) => ({ type: "persistent", storage: { type: "filesystem", directory: join(root, ".cache") } }),
};

test.each(["webpack", "Rspack"] as const)("%s is right from a warm cache", async (bundler) => {
  const root = createProject({
    ...watched,
    // Outside `include`, so only its transform tells of its JSON name.
    "other/badge.ts": '/** @json { naming: "snake_case" } */\nexport class Badge { badgeText = "new" }',
    "other/untouched.ts": 'export const untouched = () => JSON.parse(\'{"badge_text":"raw"}\').badge_text;',
    "src/main.ts": `
      import { Badge } from "../other/badge";
      import { untouched } from "../other/untouched";
      import("./lazy").then(({ show }) => console.log(show(new Badge()), untouched()));`,
    "src/lazy.ts":
      'import { report } from "./report";\nexport const show = (badge: any) => report + " " + badge.badgeText;',
  });
  const rebuild = async (options = {}) => {
    const built: string[] = [];
    const spy = {
      apply: (compiler: any) =>
        compiler.hooks.thisCompilation.tap("spy", (compilation: any) =>
          compilation.hooks.buildModule.tap("spy", (module: any) => void built.push(module.resource)),
        ),
    };
    const edit = (config: any) =>
      Object.assign(config, { cache: persistent[bundler](root), plugins: [...config.plugins, spy] });
    await build[bundler]({ root, options: { include: "src", ...options }, minifier: "terser", split: true, edit });
    return { output: String(await run(root)), isWarm: !built.includes(join(root, "other/untouched.ts")) };
  };

  expect(await rebuild()).toEqual({ output: "User addr.zip new raw", isWarm: false });
  EDITS[0][1](root);
  write(root, { "src/cat.ts": "/** @json */\nexport class Cat { aaa = 1; bbb: number = this.aaa + this.aaa }" });
  expect(await rebuild()).toEqual({ output: 'Cat,User {"addr":{"zip":1}} new raw', isWarm: true });
  expect(await rebuild({ defaults: { naming: "PascalCase" } })).toEqual({
    output: "Cat,User Addr new raw",
    isWarm: false,
  });
});
