// Renames properties in a file that a nested build has already minified and mapped.
import remapping from "@jridgewell/remapping";
import type MagicString from "magic-string";

export interface FinishedFile {
  code: string;
  /** The text of its source map, if that is a file of its own. */
  map?: string;
}

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;(?:charset=[\w-]+;)?base64,)[\w+/=]+(?=\s*$)/;

/** `edits` were made on `file.code`. */
export function withEdits(file: FinishedFile, edits: MagicString): FinishedFile {
  const through = (earlier: string): string => {
    const own = edits.generateMap({ hires: "boundary", source: "before" }).toString();
    const { mappings, names, sources, sourcesContent, ignoreList } = remapping([own, earlier], () => null);
    const merged = { mappings, names, sources, sourcesContent, ignoreList, sourceRoot: undefined };
    return JSON.stringify({ ...JSON.parse(earlier), ...merged });
  };
  const code = edits
    .toString()
    .replace(INLINE_MAP, (encoded) =>
      Buffer.from(through(Buffer.from(encoded, "base64").toString())).toString("base64"),
    );
  return { code, map: file.map && through(file.map) };
}
