// What the command prints for people.
import { relative } from "node:path";
import { styleText } from "node:util";
import { type Diagnostic, formatDiagnostic } from "../../../core/dist/index.js";

type Style = Parameters<typeof styleText>[0];

/** Taken at the start, since loading a configuration changes it. */
export const WORKING_DIRECTORY: string = process.cwd();

/** The command cannot run as it was asked to. Its message is all that the user needs. */
export class UsageError extends Error {}

export function shortPath(path: string): string {
  return relative(WORKING_DIRECTORY, path) || ".";
}

export function painted(stream: NodeJS.WriteStream, style: Style, text: string): string {
  return stream.isTTY && stream.hasColors() ? styleText(style, text, { validateStream: false }) : text;
}

/** On stderr, so that stdout holds only the result. */
export function note(message: string, style: Style = "dim"): void {
  process.stderr.write(`${painted(process.stderr, style, `modelwire: ${message}`)}\n`);
}

export function printDiagnostics(stream: NodeJS.WriteStream, diagnostics: readonly Diagnostic[]): void {
  const paint = (style: Style) => (text: string) => painted(stream, style, text);
  for (const diagnostic of diagnostics) {
    const text = formatDiagnostic(diagnostic, WORKING_DIRECTORY.replaceAll("\\", "/"))
      .replace(/^.*/, paint("bold"))
      .replace(/(?<=^ +\| \s*)\^+$/m, paint("red"))
      .replace(/^Fix:/m, paint("green"));
    stream.write(`${text}\n\n`);
  }
  const count = diagnostics.length;
  const summary = count === 0 ? "No errors." : `Found ${count} error${count === 1 ? "" : "s"}.`;
  stream.write(`${paint(count === 0 ? "green" : "red")(summary)}\n`);
}
