// The compiler's view of the disk.
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { ResolverFactory, type NapiResolveOptions } from "oxc-resolver";
import type { Host } from "../../../core/dist/index.js";
import { checkerOpener } from "../checker/open.js";
import { tsconfigsFor } from "../checker/tsconfig.js";

function toPosix(path: string): string {
  return path.replaceAll("\\", "/");
}

const RESOLUTION: NapiResolveOptions = {
  extensions: [".ts", ".tsx", ".d.ts", ".mts", ".d.mts", ".cts", ".d.cts"],
  extensionAlias: {
    ".js": [".ts", ".tsx", ".d.ts"],
    ".jsx": [".tsx", ".ts", ".d.ts"],
    ".mjs": [".mts", ".d.mts"],
    ".cjs": [".cts", ".d.cts"],
    ".json": [".d.json.ts", ".json"],
  },
  // pnpm's commands set NODE_PATH, which neither TypeScript nor an ES import looks at.
  nodePath: false,
  mainFields: ["types", "typings", "module", "main"],
};

/** The application's settings hold for every file, also in the packages that it imports, as they do for `tsc`. */
function settingsAt(root: string): { conditions: string[]; hasExactOptionals: boolean } {
  const [first] = tsconfigsFor(root);
  const { moduleResolution, customConditions = [], exactOptionalPropertyTypes } = first?.config.compilerOptions ?? {};
  const platform = moduleResolution?.toLowerCase() === "bundler" ? [] : ["node"];
  return {
    conditions: ["types", "import", ...platform, ...customConditions],
    hasExactOptionals: !!exactOptionalPropertyTypes,
  };
}

function resolversFor(conditions: string[]): [withTsconfig: ResolverFactory, plain: ResolverFactory] {
  const withTsconfig = new ResolverFactory({
    ...RESOLUTION,
    conditionNames: [...conditions, "module"],
    tsconfig: "auto",
  });
  // A tsconfig that does not load must not hide plain files, and a package may have only `require` or `node` entries.
  return [
    withTsconfig,
    withTsconfig.cloneWithOptions({ ...RESOLUTION, conditionNames: [...conditions, "require", "node"] }),
  ];
}

export function createNodeHost(root: string, spell?: Host["spell"]): Host {
  let settings = settingsAt(root);
  let [withTsconfig, plain] = resolversFor(settings.conditions);
  return {
    readFile: (path) => orUndefined(() => readFileSync(path, "utf8")),
    version(path) {
      const stats = orUndefined(() => statSync(path, { throwIfNoEntry: false }));
      return stats?.isFile() ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size} ${stats.ino}` : undefined;
    },
    list(directory) {
      const listing: ReturnType<Host["list"]> = { files: [], directories: [], links: [] };
      for (const entry of orUndefined(() => readdirSync(directory, { withFileTypes: true })) ?? [])
        listing[entry.isDirectory() ? "directories" : entry.isFile() ? "files" : "links"].push(entry.name);
      for (const names of Object.values(listing)) names.sort();
      return listing;
    },
    realPath: (path) => toPosix(orUndefined(() => realpathSync.native(path)) ?? path),
    resolve(specifier, importer) {
      let found =
        withTsconfig.resolveFileSync(importer, specifier).path ?? plain.resolveFileSync(importer, specifier).path;
      // Only this way knows of `typesVersions`.
      if (!found || /\.[cm]?js$/.test(found)) found = plain.resolveDtsSync(importer, specifier).path ?? found;
      return found && toPosix(found);
    },
    forgetResolutions() {
      const { conditions } = settings;
      settings = settingsAt(root);
      withTsconfig.clearCache();
      if (conditions.join() !== settings.conditions.join()) [withTsconfig, plain] = resolversFor(settings.conditions);
    },
    hasExactOptionals: () => settings.hasExactOptionals,
    openChecker: checkerOpener(root),
    isNodeModule: isBuiltin,
    spell,
  };
}

function orUndefined<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "EISDIR", "EACCES", "ELOOP"].includes((error as NodeJS.ErrnoException).code ?? ""))
      return undefined;
    throw error;
  }
}
