import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ignore from "ignore";
import { afterAll } from "vitest";

export const repository = fileURLToPath(new URL("../..", import.meta.url));

export const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "modelwire-package-")));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

// A user's shell has nothing of the npm script, the test runner or the git hook that may have started this test.
const SHELL = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(VITEST|GIT_|NODE_ENV$|NODE_PATH$|INIT_CWD$)/.test(name)),
);

/** Gives a command's exit status and output. */
export function attempt(cwd: string, [command, ...args]: string[], env = {}) {
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(command, args, { cwd, env: { ...SHELL, ...env } }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** Gives the output of a command that must succeed. */
export async function run(cwd: string, ...command: string[]) {
  const { status, stdout, stderr } = await attempt(cwd, command);
  if (status !== 0) throw new Error(`${command.join(" ")} ended with ${status}\n${stdout}\n${stderr}`);
  return stdout.trim();
}

/** What a clone would hold if all were committed. The checkout itself need not be a git repository. */
export function freshCopy(name: string) {
  const ignored = ignore().add([".git", fs.readFileSync(join(repository, ".gitignore"), "utf8")].join("\n"));
  const copy = join(scratch, name);
  fs.cpSync(repository, copy, {
    recursive: true,
    filter: (path) => path === repository || !ignored.ignores(path.slice(repository.length)),
  });
  return copy;
}
