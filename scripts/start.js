// `npm start [file]`: builds the playground with mangling, and runs the bundle on a document.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { getSystemErrorMap } from "node:util";
import { repository, run, setUp } from "./workspace.js";

const USAGE = `Usage: npm start [file]

Reads the file as an Order (playground/src/models/order.ts), through a property-mangled production build.
Without a file, it reads playground/src/samples/order.json.
Exit status: 1 if the document is not a valid order, 2 if the file cannot be read.`;

const [file, ...others] = process.argv.slice(2);
if (file === "--help" || file === "-h") {
  console.log(USAGE);
  process.exit(0);
}
if (others.length > 0) {
  console.error(USAGE);
  process.exit(2);
}
const bytes = file === undefined ? undefined : readDocument(file);

setUp();
const playground = join(repository, "playground");
console.error("Building the playground for production, with property mangling…\n");
run(process.execPath, ["node_modules/vite/bin/vite.js", "build", "--logLevel", "warn"], {
  cwd: playground,
  env: { ...process.env, NODE_ENV: "production" },
});

const { report } = await import(pathToFileURL(join(playground, "dist/report.js")).href);
try {
  console.log(report(bytes));
} catch (error) {
  if (!(error instanceof Error && "issues" in error)) throw error;
  console.error(`${file} is not a valid Order (see playground/src/models/order.ts).\n${error}`);
  process.exitCode = 1;
}

/**
 * Gives bytes, since `fromJson` works out their encoding.
 * @param {string} name
 * @returns {Uint8Array}
 */
function readDocument(name) {
  // npm runs scripts in the package's root, and records where it was called.
  const path = resolve(process.env.INIT_CWD ?? ".", name);
  try {
    return readFileSync(path);
  } catch (error) {
    const { errno = 0, message } = /** @type {NodeJS.ErrnoException} */ (error);
    console.error(`Cannot read ${path}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`);
    process.exit(2);
  }
}
