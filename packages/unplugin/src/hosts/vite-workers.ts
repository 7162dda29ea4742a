// Vite finishes each worker before it has read all of the page, so it is too early then to know the safe names.
// A worker is therefore built with its names as they are, and renamed along with the page.
import { createHash } from "node:crypto";
import type { Rolldown } from "vite";
import type { BuildPart } from "../mangling/analysis/evidence.js";
import { withEdits } from "../mangling/finished-files.js";
import type { Renaming } from "../mangling/renaming.js";
import type { Contents } from "./rollup-parts.js";

interface WorkerFile {
  name: string;
  code: string;
  /** Where its name has a hash of its content. */
  hash?: { start: number; end: number };
}

/** What the page's build changes on behalf of its workers. */
export interface WorkerEdits {
  /** Replaces the names of the workers' files. The lengths stay the same, and so do source maps. */
  relink(text: string): string;
  apply(context: Rolldown.PluginContext, bundle: Rolldown.OutputBundle): void;
}

export class FinishedWorkers {
  /** By entry, so that a watcher's later build of a worker replaces the earlier. */
  readonly #workers = new Map<string, { contents: Contents; files: WorkerFile[] }>();

  record(contents: Contents, bundle: Rolldown.OutputBundle): void {
    const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
    const files = chunks.map(({ fileName, preliminaryFileName, code }): WorkerFile => {
      const placeholder = /!~\{[^}]+\}~/.exec(preliminaryFileName);
      const hash = placeholder
        ? { start: placeholder.index, end: placeholder.index + placeholder[0].length }
        : undefined;
      return { name: fileName, code, hash };
    });
    this.#workers.set(chunks.find(({ isEntry }) => isEntry)?.facadeModuleId ?? "", { contents, files });
  }

  contents(): Contents[] {
    return [...this.#workers.values()].map(({ contents, files }) => {
      const finished = files.map(({ name, code }): BuildPart => ({ file: name, code, origin: "output" }));
      return { ...contents, parts: [...contents.parts, ...finished] };
    });
  }

  edits(renaming: Renaming): WorkerEdits {
    const links = new Map<string, string>();
    const relink = (text: string): string =>
      [...links].reduce((result, [from, to]) => result.replaceAll(from, to), text);
    // A worker that another one starts was finished first, so its new name is known by then.
    for (const { files } of this.#workers.values()) {
      const renamed = files.map(({ code }) => relink(renaming.apply(code)?.toString() ?? code));
      if (files.every(({ code }, index) => code === renamed[index])) continue;
      // The safe names depend on the page too, so a browser's cached copy may be outdated though the source is not.
      const content = renamed.toSorted().join();
      for (const file of files) if (file.hash) links.set(...rehashed(file.name, file.hash, content));
    }
    const names = new Set([...this.#workers.values()].flatMap(({ files }) => files.map(({ name }) => name)));
    return { relink, apply: (context, bundle) => rewriteAssets(context, bundle, names, renaming, relink) };
  }
}

/** The step of the path that has the hash, before and after. Relative URLs leave out the other steps. */
function rehashed(name: string, { start, end }: NonNullable<WorkerFile["hash"]>, content: string): [string, string] {
  const digest = createHash("sha256").update(name).update(content).digest("hex");
  const before = name.slice(name.lastIndexOf("/", start) + 1, start);
  const after = name.slice(end).split("/")[0]!;
  return [before + name.slice(start, end) + after, before + digest.slice(0, end - start) + after];
}

function rewriteAssets(
  context: Rolldown.PluginContext,
  bundle: Rolldown.OutputBundle,
  workerFiles: ReadonlySet<string>,
  renaming: Renaming,
  relink: (text: string) => string,
): void {
  const texts = new Map<string, string>();
  for (const [name, file] of Object.entries(bundle)) {
    if (file.type !== "asset" || !(workerFiles.has(name) || /\.(?:map|json|html)$/.test(name))) continue;
    texts.set(name, Buffer.from(file.source).toString());
  }
  const original = new Map(texts);
  for (const name of workerFiles) {
    const code = texts.get(name);
    const edits = code === undefined ? undefined : renaming.apply(code);
    if (!edits) continue;
    const edited = withEdits({ code: code!, map: texts.get(`${name}.map`) }, edits);
    texts.set(name, edited.code);
    if (edited.map) texts.set(`${name}.map`, edited.map);
  }
  for (const [name, text] of texts) {
    const [fileName, source] = [relink(name), relink(text)];
    if (fileName !== name) {
      delete bundle[name];
      context.emitFile({ type: "asset", fileName, source });
    } else if (source !== original.get(name)) {
      (bundle[name] as Rolldown.OutputAsset).source = source;
    }
  }
}
