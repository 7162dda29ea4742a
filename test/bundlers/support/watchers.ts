import { rspack } from "@rspack/core";
import * as esbuild from "esbuild";
import * as rolldown from "rolldown";
import * as rollup from "rollup";
import * as vite7 from "vite7";
import * as vite8 from "vite";
import webpack from "webpack";
import * as configs from "./bundlers.js";

/** Called after each build, with its errors if it has any. */
type Listener = (errors: string) => void;
type Start = (setup: configs.Setup, listener: Listener) => Promise<() => unknown>;

function follow(watcher: any, listener: Listener) {
  watcher.on("event", (event: any) => {
    if (event.code === "ERROR") listener(event.error.message);
    if (event.code === "BUNDLE_END") listener("");
  });
  return () => watcher.close();
}

function followVite(vite: any, version: 7 | 8): Start {
  return async (setup, listener) => {
    const config = configs.viteConfig(setup, version);
    return follow(await vite.build({ ...config, build: { ...config.build, watch: {} } }), listener);
  };
}

function followCompiler(compiler: any, listener: Listener) {
  const watching = compiler.watch({}, (error: Error, stats: unknown) =>
    listener(error?.message ?? configs.errorsOf(stats)),
  );
  return () => new Promise((resolve) => watching.close(resolve));
}

export const watch: Record<configs.Bundler, Start> = {
  "Vite 8": followVite(vite8, 8),
  "Vite 7": followVite(vite7, 7),
  Rollup: async (setup, listener) => follow(rollup.watch(configs.rollupConfig(setup)), listener),
  Rolldown: async (setup, listener) => follow(rolldown.watch(configs.rolldownConfig(setup)), listener),
  async esbuild(setup, listener) {
    const config = configs.esbuildConfig(setup);
    const onEnd = ({ errors }: esbuild.BuildResult) => listener(errors.map(({ text }) => text).join("\n"));
    config.plugins.push({ name: "listener", setup: (build: esbuild.PluginBuild) => build.onEnd(onEnd) });
    const context = await esbuild.context(config);
    await context.watch();
    return () => context.dispose();
  },
  webpack: async (setup, listener) =>
    followCompiler(webpack({ ...configs.webpackConfig(setup), cache: true }), listener),
  Rspack: async (setup, listener) => followCompiler(rspack({ ...configs.rspackConfig(setup), cache: true }), listener),
};
