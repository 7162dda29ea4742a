import { element } from "./dom.ts";

// Numbered groups, since the minifier would rename the properties of `match.groups`.
const TOKEN =
  /(\/\/.*|\/\*[^]*?\*\/)|("(?:[^"\\\n]|\\.)*"(?=:))|("(?:[^"\\\n]|\\.)*"|`[^`]*`)|(-?\b\d[\d.]*n?\b|\b(?:true|false|null|undefined)\b)|(@\w+|\b(?:abstract|class|const|else|enum|export|extends|for|from|function|if|import|let|new|readonly|return|throw|try|catch|typeof)\b)/g;
const KINDS = ["comment", "key", "string", "literal", "keyword"];

/** Beyond this many characters, colour would make typing slow. */
const LONGEST = 40_000;

/** Colours JSON or TypeScript. */
export function highlight(code: string): DocumentFragment {
  const fragment = new DocumentFragment();
  let end = 0;
  for (const match of code.length > LONGEST ? [] : code.matchAll(TOKEN)) {
    const kind = KINDS.find((_, index) => match[index + 1])!;
    fragment.append(code.slice(end, match.index), element("span", kind, match[0]));
    end = match.index + match[0].length;
  }
  fragment.append(code.slice(end));
  return fragment;
}
