import { realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Diagnostic, type SchemaRequest, SOURCE_FILE } from "../../../core/dist/index.js";
import { type ConfigFlag, findSetups } from "./discovery.js";
import { openProject, type OpenProject } from "./setup.js";
import { note, painted, printDiagnostics, shortPath, UsageError } from "./terminal.js";

interface Flags {
  config?: ConfigFlag;
  json?: boolean;
}

/** Gives the exit status. A configuration with several builds has each of them checked. */
export async function check(directory: string, { config, json }: Flags): Promise<number> {
  const start = existing(directory, "directory");
  const found = new Map<string, Diagnostic>();
  const warnings = new Set<string>();
  const projects = (await findSetups({ start, fallbackRoot: start, config })).map(openProject);
  for (const project of projects) {
    const diagnostics = await project.ask((compiler) => compiler.check());
    for (const diagnostic of diagnostics) found.set(JSON.stringify(diagnostic), diagnostic);
    for (const warning of await project.ask((compiler) => compiler.warnings())) warnings.add(warning);
  }
  for (const warning of warnings) note(warning, "yellow");
  // "No errors" would be a false comfort about files that nobody looked at.
  if (!config && !projects.some((project) => project.covers(start))) {
    throw new UsageError(
      `${directory} is outside the plugin's \`include\`. To check it as a project of its own, add --no-config.`,
    );
  }
  if (json) printJson([...found.values()]);
  else printDiagnostics(process.stdout, [...found.values()]);
  return found.size > 0 ? 1 : 0;
}

export async function show(given: string, { config, json }: Flags): Promise<void> {
  const [file, project] = await openFile(given, config);
  const modules = await project.ask((compiler) => compiler.show(file));
  if (json) return printJson(modules);
  if (modules.length === 0) return note(`nothing is generated for ${shortPath(file)}`);
  const heading = (id: string): string => painted(process.stdout, "cyan", `// ---- ${id}`);
  process.stdout.write(modules.map(({ id, code }) => `${heading(id)}\n${code.trimEnd()}\n`).join("\n"));
}

export async function schema(given: string, type: string, flags: Flags & SchemaRequest): Promise<void> {
  const [file, project] = await openFile(given, flags.config);
  printJson(await project.ask((compiler) => compiler.schema(file, type, flags)));
}

async function openFile(given: string, config: ConfigFlag | undefined): Promise<[file: string, OpenProject]> {
  const file = existing(given, "file");
  if (!SOURCE_FILE.test(file)) throw new UsageError(`${given} is not a TypeScript, Vue or Svelte file`);
  const [setup] = await findSetups({ start: dirname(file), config });
  return [file, openProject(setup!)];
}

function existing(path: string, kind: "file" | "directory"): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`there is no ${kind} ${path}`);
  if (stats.isDirectory() !== (kind === "directory")) throw new UsageError(`${path} is not a ${kind}`);
  return realpathSync(resolve(path));
}

function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}
