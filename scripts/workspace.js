// Runs before anything is installed, so it imports only Node's own modules.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("..", import.meta.url));

const INSTALL = "npx --yes pnpm@12.30.1 install --frozen-lockfile --ignore-scripts";
/** test/published has large packages that only its tests need. */
const WITHOUT_PUBLISHED = "--filter=!published-types-tests";

const LOCKFILE = join(repository, "pnpm-lock.yaml");
/** pnpm keeps the part of the lockfile that it has installed, which tells only whether that is all of it. */
const PNPM_COPY = join(repository, "node_modules/.pnpm/lock.yaml");
const OUR_COPY = join(repository, "node_modules/.set-up-lock.yaml");

/**
 * Installs what is missing, and builds what has changed.
 * @param {{ all?: boolean }} [options] `all` includes the packages of test/published.
 * @returns {void}
 */
export function setUp({ all = false } = {}) {
  if (!isInstalled(all)) {
    const command = all ? INSTALL : `${INSTALL} ${WITHOUT_PUBLISHED}`;
    // With NODE_ENV=production, a package manager may leave out the tools that build the packages.
    run(command, [], { shell: true, env: { ...process.env, NODE_ENV: "development" } });
    copyFileSync(LOCKFILE, OUR_COPY);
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
 * @param {boolean} all
 * @returns {boolean}
 */
function isInstalled(all) {
  const folders = ["playground", "test", ...(all ? ["test/published"] : [])];
  return (
    folders.every((folder) => existsSync(join(repository, folder, "node_modules"))) &&
    (isCurrent(PNPM_COPY) || (!all && isCurrent(OUR_COPY)))
  );
}

/**
 * @param {string} copy
 * @returns {boolean}
 */
function isCurrent(copy) {
  /** @param {string} path */
  const read = (path) => readFileSync(path, "utf8").replaceAll("\r", "");
  return existsSync(copy) && read(copy) === read(LOCKFILE);
}
