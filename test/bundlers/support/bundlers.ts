// Each bundler, set up to build src/main.ts into dist/main.js for Node.
import { join } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import rollupTerser from "@rollup/plugin-terser";
import { rspack } from "@rspack/core";
import * as esbuild from "esbuild";
import forEsbuild from "modelwire/esbuild";
import forRolldown from "modelwire/rolldown";
import forRollup from "modelwire/rollup";
import forRspack from "modelwire/rspack";
import forVite from "modelwire/vite";
import forWebpack from "modelwire/webpack";
import * as rolldown from "rolldown";
import * as rollup from "rollup";
import rollupEsbuild from "rollup-plugin-esbuild";
import TerserPlugin from "terser-webpack-plugin";
import * as vite8 from "vite";
import * as vite7 from "vite7";
import webpack from "webpack";
import { repository } from "./project.js";

export interface Setup {
  root: string;
  /** The plugin's options. */
  options?: object;
  minifier?: "terser" | "esbuild" | "oxc" | "swc" | "built-in";
  /**
   * What the minifier is told to mangle. Default "pattern": esbuild and oxc take `pattern`, and the others all names.
   * "any" is terser's `properties: true`.
   */
  properties?: "pattern" | "any" | "none";
  pattern?: RegExp;
  /** The user's own reservations and names. */
  reserved?: string[];
  cache?: Record<string, string>;
  split?: boolean;
  sourcemap?: boolean;
  target?: string;
  alias?: Record<string, string>;
  /** Changes the finished configuration. */
  edit?: (config: any) => void;
}

function terserOptions({ reserved, cache, properties = "pattern" }: Setup) {
  if (properties === "none") return {};
  const own = { ...(reserved && { reserved }), ...(properties === "pattern" && { regex: /./ }) };
  const props = Object.entries(cache ?? {}).map(([from, to]) => [`$${from}`, to]);
  return {
    mangle: { properties: Object.keys(own).length > 0 ? own : true },
    ...(cache && { nameCache: { props: { props: Object.fromEntries(props) } } }),
  };
}

const esbuildOptions = ({ pattern, reserved, cache, properties }: Setup) => ({
  mangleProps: properties === "none" ? undefined : pattern,
  reserveProps: reserved && new RegExp(`^(${reserved.join("|")})$`),
  mangleCache: cache,
});

const oxcOptions = ({ minifier, pattern, reserved, cache, properties }: Setup) =>
  minifier === "oxc" && {
    minify: properties === "none" || {
      compress: true,
      mangle: true,
      mangleProps: { include: pattern, reserved, cache },
    },
  };

function edited(setup: Setup, config: any) {
  setup.edit?.(config);
  return config;
}

export function viteConfig(setup: Setup, version: 7 | 8 = 8) {
  const { root, minifier, split } = setup;
  const single = version === 7 ? { inlineDynamicImports: true } : { codeSplitting: false };
  return edited(setup, {
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [forVite(setup.options)],
    resolve: { alias: setup.alias },
    ...(minifier === "esbuild" && { esbuild: esbuildOptions(setup) }),
    build: {
      target: setup.target ?? "es2022",
      minify: minifier ?? false,
      ...(minifier === "terser" && { terserOptions: terserOptions(setup) }),
      modulePreload: false,
      reportCompressedSize: false,
      sourcemap: setup.sourcemap,
      rollupOptions: {
        input: join(root, "src/main.ts"),
        output: { entryFileNames: "main.js", ...(!split && single), ...oxcOptions(setup) },
      },
    },
  });
}

export function rollupConfig(setup: Setup) {
  const { root, minifier, split, sourcemap, target = "es2022" } = setup;
  const plugin = forRollup({ root, ...setup.options });
  const aliases = Object.entries(setup.alias ?? {});
  const alias = {
    name: "alias",
    resolveId(specifier: string) {
      const found = aliases.find(([name]) => specifier.startsWith(`${name}/`));
      return found && `${found[1]}${specifier.slice(found[0].length)}.ts`;
    },
  };
  return edited(setup, {
    input: join(root, "src/main.ts"),
    logLevel: "silent",
    plugins: [
      alias,
      rollupEsbuild({ target, include: /\.[cm]?tsx?$/, loaders: { ".mts": "ts", ".cts": "ts" } }),
      nodeResolve(),
      plugin,
      minifier && terserFor(plugin, setup),
    ],
    output: { dir: join(root, "dist"), inlineDynamicImports: !split, sourcemap },
  });
}

const terserFor = (plugin: any, setup: Setup) => rollupTerser(plugin.api.terserOptions(terserOptions(setup)));

export function rolldownConfig(setup: Setup) {
  const { root, minifier, split = false, sourcemap, target } = setup;
  const plugin = forRolldown(setup.options);
  return edited(setup, {
    cwd: root,
    input: "src/main.ts",
    logLevel: "silent",
    plugins: [plugin, minifier === "terser" && terserFor(plugin, setup)],
    resolve: { alias: setup.alias },
    transform: { target },
    output: { dir: join(root, "dist"), codeSplitting: split, sourcemap, ...oxcOptions(setup) },
  });
}

export function esbuildConfig(setup: Setup) {
  return edited(setup, {
    absWorkingDir: setup.root,
    entryPoints: ["src/main.ts"],
    outdir: "dist",
    bundle: true,
    format: "esm",
    logLevel: "silent",
    target: setup.target ?? "es2022",
    splitting: setup.split,
    sourcemap: setup.sourcemap,
    alias: setup.alias,
    plugins: [forEsbuild(setup.options)],
    ...(setup.minifier && { minify: true, ...esbuildOptions(setup) }),
  });
}

function webpackLikeConfig(setup: Setup, plugin: object, rule: object, optimization: object | false) {
  const { root, minifier } = setup;
  const terser = () => ({ minimizer: [new TerserPlugin({ terserOptions: terserOptions(setup) })] });
  return edited(setup, {
    context: root,
    mode: "production",
    infrastructureLogging: { level: "warn" },
    target: "node20",
    entry: "./src/main.ts",
    devtool: setup.sourcemap ? "source-map" : false,
    output: { path: join(root, "dist"), asyncChunks: setup.split ?? false },
    resolve: { extensions: [".ts", ".tsx", ".js"], alias: setup.alias },
    resolveLoader: { modules: [join(repository, "test/node_modules")] },
    module: { rules: [{ test: /\.[cm]?tsx?$/, type: "javascript/auto", ...rule }] },
    plugins: [plugin, commonJsOutput],
    optimization: { minimize: Boolean(minifier), ...(minifier === "terser" ? terser() : optimization) },
  });
}

/** The projects are ES modules, and these two bundlers write CommonJS. */
const commonJsOutput = {
  apply(compiler: any) {
    compiler.hooks.thisCompilation.tap("test", (compilation: any) => {
      compilation.hooks.processAssets.tap("test", () => {
        compilation.emitAsset("package.json", new compiler.webpack.sources.RawSource("{}"));
      });
    });
  },
};

export function webpackConfig(setup: Setup) {
  const rule = { loader: "esbuild-loader", options: { target: setup.target ?? "es2022" } };
  const builtIn = setup.minifier === "built-in" && { minimizeOptions: { javascript: terserOptions(setup) } };
  return webpackLikeConfig(setup, forWebpack(setup.options), rule, builtIn);
}

export function tsLoader(options: object) {
  const compiler = join(repository, "test/node_modules/typescript6");
  return {
    test: /\.ts$/,
    type: "javascript/auto",
    loader: "ts-loader",
    options: { compiler, logLevel: "error", ...options },
  };
}

export function rspackConfig(setup: Setup) {
  const jsc = { target: setup.target ?? "es2022" };
  const rule = { loader: "builtin:swc-loader", options: { detectSyntax: "auto", jsc } };
  const minimizerOptions = setup.properties === "none" ? {} : { mangle: { props: { reserved: setup.reserved ?? [] } } };
  const swc = setup.minifier === "swc" && { minimizer: [new rspack.SwcJsMinimizerRspackPlugin({ minimizerOptions })] };
  return webpackLikeConfig(setup, forRspack(setup.options), rule, swc);
}

export function errorsOf(stats: any): string {
  return stats
    .toJson({ all: false, errors: true })
    .errors.map(({ message }: Error) => message)
    .join("\n");
}

async function compile(compiler: any) {
  const stats = await new Promise((resolve, reject) => {
    compiler.run((error: Error, result: unknown) => compiler.close(() => (error ? reject(error) : resolve(result))));
  });
  if (errorsOf(stats)) throw new Error(errorsOf(stats));
}

async function writeBundle(create: any, config: any) {
  const bundle = await create(config);
  await bundle.write(config.output).finally(() => bundle.close());
}

export const build = {
  "Vite 8": (setup: Setup) => vite8.build(viteConfig(setup)),
  "Vite 7": (setup: Setup) => vite7.build(viteConfig(setup, 7)),
  Rollup: (setup: Setup) => writeBundle(rollup.rollup, rollupConfig(setup)),
  Rolldown: (setup: Setup) => writeBundle(rolldown.rolldown, rolldownConfig(setup)),
  esbuild: (setup: Setup) => esbuild.build(esbuildConfig(setup)),
  webpack: (setup: Setup) => compile(webpack(webpackConfig(setup))),
  Rspack: (setup: Setup) => compile(rspack(rspackConfig(setup))),
};

export type Bundler = keyof typeof build;

export const BUNDLERS = Object.keys(build) as Bundler[];

export const PIPELINES: [Bundler, NonNullable<Setup["minifier"]>][] = [
  ["Vite 8", "terser"],
  ["Vite 8", "esbuild"],
  ["Vite 8", "oxc"],
  ["Vite 7", "terser"],
  ["Vite 7", "esbuild"],
  ["Rollup", "terser"],
  ["Rolldown", "terser"],
  ["Rolldown", "oxc"],
  ["esbuild", "esbuild"],
  ["webpack", "built-in"],
  ["webpack", "terser"],
  ["Rspack", "swc"],
  ["Rspack", "terser"],
];
