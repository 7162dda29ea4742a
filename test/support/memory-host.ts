// A compiler's host over files in memory. It resolves relative imports alone.
import { posix } from "node:path";
import { createCompiler } from "../../packages/core/dist/index.js";

export const ROOT = "/project";

/** `files` maps paths from the root to their text, and may be changed afterwards. */
function memoryHost(files) {
  const readFile = (path) => (path.startsWith(`${ROOT}/`) ? files.get(path.slice(ROOT.length + 1)) : undefined);
  const list = (directory) => {
    const inside = [...files.keys()]
      .map((path) => `${ROOT}/${path}`)
      .filter((path) => path.startsWith(`${directory}/`))
      .map((path) => path.slice(directory.length + 1).split("/"));
    const namesOf = (paths) => [...new Set(paths.map(([name]) => name))].sort();
    return {
      files: namesOf(inside.filter(({ length }) => length === 1)),
      directories: namesOf(inside.filter(({ length }) => length > 1)),
    };
  };
  return {
    readFile,
    version: (path) => (readFile(path) === undefined ? undefined : `text ${readFile(path)}`),
    list,
    names: (directory) => Object.values(list(directory)).flat().sort(),
    realPath: (path) => path,
    resolve(specifier, importer) {
      if (!specifier.startsWith(".")) return undefined;
      const base = posix.join(posix.dirname(importer), specifier.replace(/\.js$/, ""));
      return ["", ".ts", ".d.ts", "/index.ts"].map((end) => base + end).find((path) => readFile(path) !== undefined);
    },
    forgetResolutions() {},
  };
}

export function compilerInMemory(files, options = {}) {
  return createCompiler({ root: ROOT, ...options }, memoryHost(files));
}
