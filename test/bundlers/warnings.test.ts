import { rspack } from "@rspack/core";
import * as rolldown from "rolldown";
import * as rollup from "rollup";
import * as vite from "vite";
import * as vite7 from "vite7";
import webpack from "webpack";
import { expect, test } from "vitest";
import { compilerOnDisk } from "../support/node-compiler.ts";
import { writeFiles, writeProject } from "../support/compile.ts";
import { build, rolldownConfig, rollupConfig, rspackConfig, viteConfig, webpackConfig } from "./support/bundlers.js";

const FILES = { "src/main.ts": 'export { registry } from "virtual:adapter-registry";', "docs/notes.md": "" };

function logging(config, found, { createLogger }) {
  return {
    ...config,
    customLogger: { ...createLogger("silent"), warn: (message) => found.push(message) },
    logLevel: "warn",
  };
}

async function bundleWith(create, config, found) {
  const bundle = await create({ ...config, logLevel: "warn", onLog: (_, { message }) => found.push(message) });
  await bundle.generate(config.output).finally(() => bundle.close());
}

async function compileWith(compiler, found) {
  const stats: any = await new Promise((resolve) => compiler.run((_, result) => compiler.close(() => resolve(result))));
  found.push(...stats.toJson({ all: false, warnings: true }).warnings.map(({ message }) => message));
}

test.each(
  Object.entries({
    "Vite 8": (setup, found) => vite.build(logging(viteConfig(setup), found, vite)),
    "Vite 7": (setup, found) => vite7.build(logging(viteConfig(setup, 7), found, vite7)),
    "Vite's dev server": async (setup, found) => {
      const config = { ...logging(viteConfig(setup), found, vite), server: { middlewareMode: true, ws: false } };
      await (await vite.createServer(config)).close();
    },
    Rollup: (setup, found) => bundleWith(rollup.rollup, rollupConfig(setup), found),
    Rolldown: (setup, found) => bundleWith(rolldown.rolldown, rolldownConfig(setup), found),
    esbuild: async (setup, found) => found.push(...(await build.esbuild(setup)).warnings.map(({ text }) => text)),
    webpack: (setup, found) => compileWith(webpack(webpackConfig(setup)), found),
    Rspack: (setup, found) => compileWith(rspack(rspackConfig(setup)), found),
  }),
)("%s warns once of a pattern that matches no file", async (_, run) => {
  const found = [];
  await run({ root: writeProject(FILES), options: { include: ["src", "modles/*.ts"] } }, found);
  expect(found.filter((message) => message.includes("The pattern"))).toEqual([
    expect.stringContaining('The pattern "modles/*.ts" of `include` matches no TypeScript, Vue or Svelte file.'),
  ]);
});

test.each([
  [{}, []],
  [{ include: ["src/**/*.ts", "./src/main.ts", ".", "!nothing"], exclude: "nothing" }, []],
  [{ include: "docs" }, ['"docs" of `include` matches no']],
  [{ include: "src", exclude: "**/main.ts" }, ['"src" of `include` matches only files that are excluded']],
  [{ include: "lib", registries: { part: {} } }, ['"lib" of `include` matches no']],
  [{ registries: { admin: { include: ["src", "admin"] } } }, ['"admin" of `registries.admin.include` matches no']],
])("%j", (options, expected) => {
  const warnings = compilerOnDisk({ root: writeProject(FILES), ...options }).warnings();
  expect(warnings).toEqual(expected.map((text) => expect.stringContaining(text)));
});

test("the warning ends when a file comes", () => {
  const root = writeProject(FILES);
  const compiler = compilerOnDisk({ root, include: "models" });
  expect(compiler.warnings()).toHaveLength(1);
  writeFiles(root, { "models/user.ts": "" });
  compiler.refresh();
  expect(compiler.warnings()).toEqual([]);
});
