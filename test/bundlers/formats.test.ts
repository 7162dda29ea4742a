import { expect, test } from "vitest";
import { app, FIELDS, PATTERN, PRINTED, split } from "./support/app.js";
import { build, type Bundler, type Setup } from "./support/bundlers.js";
import { createProject, node, run, write } from "./support/project.js";

const FORMATS: [string, Bundler, Setup["minifier"], (config: any, root: string) => void][] = [
  [
    "CommonJS chunks, with the runtime left external",
    "Rolldown",
    "terser",
    (config, root) => {
      config.external = [/^modelwire/];
      config.output.format = "cjs";
      write(root, { "dist/package.json": "{}" });
    },
  ],
  [
    "ES module chunks",
    "Rspack",
    "terser",
    (config) => {
      config.plugins.pop();
      Object.assign(config.output, { module: true, filename: "[name].js" });
    },
  ],
  [
    "named modules, chunks and exports, and a runtime chunk",
    "webpack",
    "built-in",
    ({ optimization }) => {
      const named = { moduleIds: "named", chunkIds: "named", mangleExports: false };
      Object.assign(optimization, named, { concatenateModules: false, runtimeChunk: "single" });
    },
  ],
];

test.each(FORMATS)("%s (%s, %s)", async (_, bundler, minifier, edit) => {
  const root = createProject(app);
  await build[bundler]({ root, minifier, pattern: PATTERN, split: true, edit: (config) => edit(config, root) });
  const { printed, keys } = split(await run(root));
  expect(printed).toEqual(PRINTED);
  expect(keys.filter((key) => FIELDS.includes(key))).toEqual([]);
});

test("a mangled Vite library keeps its models' properties, in each format", async () => {
  const root = createProject({
    "src/item.ts": app["src/item.ts"],
    "src/index.ts": 'export { Item } from "./item";\nexport { registry } from "virtual:adapter-registry";',
    "use.js": `
      for (const file of ["./dist/app.js", "./dist/app.umd.cjs"]) {
        const module = await import(file);
        const { registry, Item } = module.default ?? module;
        console.log(registry.adapter(Item).fromJson('{"unit_price":5}').unitPrice);
      }`,
  });
  const edit = (config: any) =>
    Object.assign(config.build, { rollupOptions: {}, lib: { entry: "src/index.ts", name: "App" } });
  await build["Vite 8"]({ root, minifier: "terser", edit });
  expect(await node(root, "use.js")).toBe("5\n5");
});
