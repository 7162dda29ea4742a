import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";
import type { UnpluginBuildContext } from "unplugin";
import type { Compiler, LoaderContext, ResolveData } from "webpack";
import { BuildError, GENERATED_SPECIFIER } from "../../../core/dist/index.js";
import { OWN_RUNTIME, type Driver, RUNTIME_SPECIFIER } from "../driver/driver.js";
import type { ModuleHandling, Runner } from "../factory/factory.js";
import { placeholder } from "./webpack-placeholder.js";

export const PLACEHOLDER: string = fileURLToPath(placeholder);
const TRANSFORMED = "modelwireTransformed";

/** In a request, `#` would start a fragment. */
export function asRequest(file: string): string {
  return file.replaceAll("#", "\0#");
}

function loaderOf(context: UnpluginBuildContext): LoaderContext<unknown> {
  return (context.getNativeBuildContext!() as unknown as { loaderContext: LoaderContext<unknown> }).loaderContext;
}

function seesRuntime(path: string): boolean {
  const directory = dirname(path);
  return directory !== path && (existsSync(join(directory, "node_modules/modelwire")) || seesRuntime(directory));
}

/** Where it can, this changes only the directory of a request, so that the user's `externals` and aliases still apply. */
function redirect(data: ResolveData, driver: Driver): void {
  const { request } = data;
  const issuer = data.contextInfo.issuer;
  if (GENERATED_SPECIFIER.test(request)) {
    data.request = `${asRequest(PLACEHOLDER)}?${encodeURIComponent(request).replaceAll("!", "%21")}`;
    return;
  }
  const isGenerated = issuer.startsWith(PLACEHOLDER);
  if (request === RUNTIME_SPECIFIER && (isGenerated || !isAbsolute(issuer) || !seesRuntime(issuer))) {
    if (seesRuntime(driver.importerOf(request))) data.context = dirname(driver.importerOf(request));
    else data.request = asRequest(OWN_RUNTIME);
  } else if (isGenerated) {
    // A user's file is resolved from the root, and a package from where the compiler found it.
    data.context = dirname(driver.importerOf(request));
  }
}

/** Resolves, loads and transforms the modules of one webpack or Rspack compiler. */
export function webpackModules(compiler: Compiler, driver: Driver): ModuleHandling<UnpluginBuildContext> {
  let reported = "";

  compiler.hooks.compilation.tap("modelwire", (_compilation, { normalModuleFactory }) => {
    normalModuleFactory.hooks.beforeResolve.tap("modelwire", (data) => redirect(data, driver));
  });
  compiler.hooks.thisCompilation.tap("modelwire", (compilation) => {
    reported = "";
    // With a warm cache no transform runs, so each module remembers that it was transformed.
    compilation.hooks.finishModules.tap("modelwire", (modules) => {
      for (const { buildInfo } of modules) {
        if (typeof buildInfo?.[TRANSFORMED] === "string") driver.transformed.add(buildInfo[TRANSFORMED]);
      }
    });
  });
  compiler.options.module.rules.push({ include: PLACEHOLDER, resourceQuery: /adapter-registry/, sideEffects: true });

  const run: Runner<UnpluginBuildContext> = async (context, _id, step) => {
    const loader = loaderOf(context);
    const { web, node, electron } = compiler.options.externalsPresets;
    try {
      return await step({
        platform: node ? "server" : web && !electron ? "browser" : undefined,
        resolve: async (specifier, importer) =>
          (await loader.getResolve({ dependencyType: "esm" })(dirname(importer), specifier)) || undefined,
        watch: (file) => loader.addDependency(normalize(file)),
      });
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      // One error lists all that is wrong with the project. Later modules must still fail, or they would be cached.
      const isRepeat = reported.includes(error.message);
      if (!isRepeat) reported += error.message;
      const message = isRepeat
        ? "modelwire: not compiled, because of the errors listed once in this build."
        : error.message;
      throw Object.assign(new Error(message), { hideStack: true, stack: message });
    }
  };

  return {
    driver: () => driver,
    run,
    generatedIds: /[\\/]webpack-placeholder\.js(?:\?|$)/,
    specifierOf(context) {
      const loader = loaderOf(context);
      if (loader.resourcePath !== PLACEHOLDER) return undefined;
      // Any file of the project can change a generated module, a new file too.
      loader.cacheable(false);
      return decodeURIComponent(loader.resourceQuery.slice(1));
    },
    fileOf(context) {
      const loader = loaderOf(context);
      return loader._module!.type.startsWith("asset") ? undefined : loader.resourcePath;
    },
    rewritten(context, result, file, source) {
      const loader = loaderOf(context);
      loader._module!.buildInfo![TRANSFORMED] = file;
      return { map: loader.sourceMap ? { ...result.map(), sources: [file], sourcesContent: [source] } : undefined };
    },
  };
}
