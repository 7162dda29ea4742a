// Runs before anything is installed, so it imports only Node's own modules.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("..", import.meta.url));

const INSTALL = "npx --yes pnpm@12.30.1 install --frozen-lockfile --ignore-scripts";

/**
 * Installs what is missing, and builds what has changed.
 * @returns {void}
 */
export function setUp() {
  if (!isInstalled()) {
    // With NODE_ENV=production, a package manager may leave out the tools that build the packages.
    run(INSTALL, [], { shell: true, env: { ...process.env, NODE_ENV: "development" } });
  }
  run(process.execPath, ["node_modules/typescript/bin/tsc", "-b"]);
}

/**
 * Runs a step, and ends this process if it fails. Its output goes to stderr, which leaves stdout to the result.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {void}
 */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: repository, stdio: ["ignore", 2, 2], ...options });
  if (status === 0) return;
  console.error(`Failed: ${[command, ...args].join(" ")}${error ? `\n${error.message}` : ""}`);
  process.exit(status ?? 1);
}

/**
 * pnpm keeps a copy of the lockfile that it last installed.
 * @returns {boolean}
 */
function isInstalled() {
  const copy = join(repository, "node_modules/.pnpm/lock.yaml");
  return (
    [copy, join(repository, "playground/node_modules"), join(repository, "test/node_modules")].every(existsSync) &&
    readFileSync(copy, "utf8") === readFileSync(join(repository, "pnpm-lock.yaml"), "utf8").replaceAll("\r", "")
  );
}
