import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";
import type { UnpluginBuildContext, UnpluginOptions } from "unplugin";
import { BuildError, GENERATED_SPECIFIER, SOURCE_FILE } from "../../../core/dist/index.js";
import { type ModuleHost, OWN_RUNTIME, type Project, RUNTIME_SPECIFIER } from "../project.js";
import { placeholder } from "./webpack-placeholder.js";
import type { Compiler, LoaderContext, ResolveData } from "./webpack-types.js";

const PLACEHOLDER = fileURLToPath(placeholder);
const TRANSFORMED = "modelwireTransformed";

/** In a request, `#` would start a fragment. */
export function asRequest(file: string): string {
  return file.replaceAll("#", "\0#");
}

function loaderOf(context: UnpluginBuildContext): LoaderContext {
  return (context.getNativeBuildContext!() as unknown as { loaderContext: LoaderContext }).loaderContext;
}

function seesRuntime(path: string): boolean {
  const directory = dirname(path);
  return directory !== path && (existsSync(join(directory, "node_modules/modelwire")) || seesRuntime(directory));
}

/** Only the directory changes where that is enough, so that the user's `externals` and aliases still apply. */
function redirect(data: ResolveData, project: Project): void {
  const { request } = data;
  const issuer = data.contextInfo.issuer;
  if (GENERATED_SPECIFIER.test(request)) {
    data.request = `${asRequest(PLACEHOLDER)}?${encodeURIComponent(request).replaceAll("!", "%21")}`;
    return;
  }
  const isGenerated = issuer.startsWith(PLACEHOLDER);
  if (request === RUNTIME_SPECIFIER && (isGenerated || !isAbsolute(issuer) || !seesRuntime(issuer))) {
    if (seesRuntime(project.importerOf(request))) data.context = dirname(project.importerOf(request));
    else data.request = asRequest(OWN_RUNTIME);
  } else if (isGenerated) {
    // The root for a user's file; for a package, the place where the compiler found it.
    data.context = dirname(project.importerOf(request));
  }
}

/** Resolves, loads and transforms the modules of one webpack or Rspack compiler. */
export function moduleHooks(compiler: Compiler, project: Project): Pick<UnpluginOptions, "load" | "transform"> {
  let reported = "";

  compiler.hooks.compilation.tap("modelwire", (_compilation, { normalModuleFactory }) => {
    normalModuleFactory.hooks.beforeResolve.tap("modelwire", (data) => redirect(data, project));
  });
  compiler.hooks.thisCompilation.tap("modelwire", (compilation) => {
    reported = "";
    // A warm cache runs no transform.
    compilation.hooks.finishModules.tap("modelwire", (modules) => {
      for (const { buildInfo } of modules) {
        if (typeof buildInfo?.[TRANSFORMED] === "string") project.transformed.add(buildInfo[TRANSFORMED]);
      }
    });
  });
  compiler.options.module.rules.push({ include: PLACEHOLDER, resourceQuery: /adapter-registry/, sideEffects: true });

  async function run<T>(loader: LoaderContext, step: (host: ModuleHost) => Promise<T>): Promise<T> {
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
      // One error lists all that is wrong with the project. The others must still fail, or they would be cached.
      const isRepeat = reported.includes(error.message);
      if (!isRepeat) reported += error.message;
      const message = isRepeat
        ? "modelwire: not compiled, because of the errors listed once in this build."
        : error.message;
      throw Object.assign(new Error(message), { hideStack: true, stack: message });
    }
  }

  return {
    load: {
      filter: { id: /[\\/]webpack-placeholder\.js(?:\?|$)/ },
      async handler() {
        const loader = loaderOf(this);
        if (loader.resourcePath !== PLACEHOLDER) return undefined;
        // Any file of the project can change it, a new one too.
        loader.cacheable(false);
        const specifier = decodeURIComponent(loader.resourceQuery.slice(1));
        return (await run(loader, (host) => project.load(specifier, host))).code;
      },
    },
    transform: {
      filter: { id: new RegExp(`${SOURCE_FILE.source.slice(0, -1)}(?:\\?|$)`) },
      async handler(code) {
        const loader = loaderOf(this);
        const file = loader.resourcePath;
        if (!SOURCE_FILE.test(file) || loader._module.type.startsWith("asset")) return undefined;
        const result = await run(loader, (host) => project.transform(file, code, host));
        if (!result) return undefined;
        loader._module.buildInfo![TRANSFORMED] = file;
        const map = loader.sourceMap && { ...result.map(), sources: [file], sourcesContent: [code] };
        return { code: result.code, map: map || undefined };
      },
    },
  };
}
