import { JsonDataError } from "../contract/errors.js";

/** What an adapter threw for one element, with the element's index in front of each path. */
export function reroot(error: unknown, index: number): unknown {
  if (!(error instanceof JsonDataError)) return error;
  return new JsonDataError(error.issues.map((issue) => ({ ...issue, path: [index, ...issue.path] })));
}
