import { statSync } from "node:fs";

/** Twice the time for which Vite's watcher ignores a file after reporting it. */
const DEAF_MS = 100;

function versionOf(file: string): string | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats && `${stats.mtimeMs} ${stats.size}`;
}

/**
 * Vite's watcher drops a write that closely follows another, as when an editor empties a file and then fills it, or
 * formats on save. The compiler has read the first version by then, so the second is reported from here.
 */
export function echoLateWrites(report: (file: string) => void): (file: string) => void {
  const timers = new Map<string, NodeJS.Timeout>();
  return (file) => {
    const seen = versionOf(file);
    const check = (): void => {
      timers.delete(file);
      const now = versionOf(file);
      if (now !== undefined && now !== seen) report(file);
    };
    clearTimeout(timers.get(file));
    timers.set(file, setTimeout(check, DEAF_MS).unref());
  };
}
