import { catalogue, type Wording } from "./catalogue.js";

export type ProblemCode = keyof typeof catalogue;

/** A range of a file's text. */
export interface Site {
  file: { path: string; text: string };
  start: number;
  end: number;
}

export interface Problem {
  code: ProblemCode;
  message: string;
  fix: string;
  site: Site;
  /** Where the fault itself is, if `site` is the place that uses it. */
  origin?: Site;
}

export function problem<Code extends ProblemCode>(
  code: Code,
  site: Site,
  ...details: Parameters<(typeof catalogue)[Code]>
): Problem {
  const [message, fix] = (catalogue[code] as (...details: unknown[]) => Wording)(...details);
  return { code, message, fix, site };
}

export function siteOf(file: Site["file"], node: { start?: number | null; end?: number | null }): Site {
  return { file, start: node.start ?? 0, end: node.end ?? 0 };
}

export function contains(outer: Site, inner: Site): boolean {
  return outer.file.path === inner.file.path && outer.start <= inner.start && inner.end <= outer.end;
}
