import { createCompiler, createMemoryHost } from "modelwire/compiler";

export const ROOT = "/project";

/** `files` maps paths from the root to their text. They may be changed afterwards, and `refresh` then sees that. */
export function compilerInMemory(files, options = {}) {
  const absolute = new Map();
  const copy = () => {
    absolute.clear();
    for (const [path, text] of files) absolute.set(`${ROOT}/${path}`, text);
  };
  copy();
  const compiler = createCompiler({ root: ROOT, ...options }, createMemoryHost(absolute));
  return { ...compiler, refresh: () => (copy(), compiler.refresh()) };
}
