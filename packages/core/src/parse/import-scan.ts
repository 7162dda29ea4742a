// A file's imports, found much faster than by parsing it.
import { parse } from "es-module-lexer/js";
import { componentScripts, isComponent } from "./component.js";
import { prefilter, wordsIn } from "./text.js";

export interface ScannedImport {
  specifier: string;
  /** The names that it may bind, among other words. */
  words: Set<string>;
  isTypeOnly: boolean;
  isDynamic: boolean;
}

const MAY_IMPORT = prefilter(String.raw`\b(?=((?:from|import) \(? (?:"[^"\n]*"|'[^'\n]*')(?: \))?))`, "g");

/** Undefined if the lexer cannot read the file, as when JSX stands before an import. */
export function scanImports(path: string, text: string): ScannedImport[] | undefined {
  const code = isComponent(path) ? componentScripts(path, text).code : text;
  // The lexer knows no JSX, so it is spared what follows the last import.
  const last = path.endsWith(".tsx") || isComponent(path) ? [...code.matchAll(MAY_IMPORT)].at(-1) : undefined;
  for (const part of last ? [code.slice(0, last.index + last[1]!.length), code] : [code]) {
    try {
      return parse(part)[0].flatMap(({ type, specifier, importStart, start, ...rest }) => {
        const words = wordsIn(part.slice(importStart, start));
        const isTypeOnly = "typeOnly" in rest && rest.typeOnly;
        return specifier ? [{ specifier, words, isTypeOnly, isDynamic: type === "dynamic" }] : [];
      });
    } catch {
      continue;
    }
  }
  return MAY_IMPORT[Symbol.search](code) < 0 ? [] : undefined;
}
