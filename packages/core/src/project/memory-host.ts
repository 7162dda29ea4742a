import { dirname, join } from "pathe";
import type { Host } from "./host.js";

const ENDINGS = [".ts", ".tsx", ".d.ts", "", "/index.ts", "/index.tsx", "/index.d.ts"];

/**
 * A host over files in memory, by their absolute paths. Change the map and call the compiler's `refresh` to edit them.
 * It resolves relative imports, and packages in `node_modules` by their `index` file.
 */
export function createMemoryHost(files: ReadonlyMap<string, string>): Host {
  const find = (path: string): string | undefined =>
    ENDINGS.map((ending) => path.replace(/\.jsx?$/, "") + ending).find((candidate) => files.has(candidate));
  const findPackage = (name: string, inside: string): string | undefined => {
    const directory = dirname(inside);
    return directory === inside
      ? undefined
      : (find(join(directory, "node_modules", name)) ?? findPackage(name, directory));
  };
  return {
    readFile: (path) => files.get(path),
    version: (path) => (files.has(path) ? `text ${files.get(path)}` : undefined),
    list(directory) {
      const prefix = join(directory, "/");
      const paths = [...files.keys()].flatMap((path) => (path.startsWith(prefix) ? [path.slice(prefix.length)] : []));
      const heads = (isNested: boolean): string[] =>
        [...new Set(paths.filter((path) => path.includes("/") === isNested).map((path) => path.split("/")[0]!))].sort();
      return { files: heads(false), directories: heads(true), links: [] };
    },
    realPath: (path) => path,
    resolve(specifier, importer) {
      if (specifier.startsWith(".")) return find(join(dirname(importer), specifier));
      return specifier.startsWith("/") ? find(specifier) : findPackage(specifier, importer);
    },
  };
}
