import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

let parent;

/** Inside this package, so that its dependencies resolve. Removed on exit. */
export function scratchFolder() {
  if (!parent) {
    parent = mkdtempSync(join(import.meta.dirname, "scratch-"));
    process.on("exit", () => rmSync(parent, { recursive: true, force: true }));
    process.on("SIGINT", () => process.exit(130));
  }
  return mkdtempSync(join(parent, "project-"));
}

export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
