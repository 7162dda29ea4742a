// Walking Babel's trees. Its own walkers read `process.env` as they load, which a browser does not have.
import type * as t from "@babel/types";

/** Calls `visit` on a node and on all below it, with the nodes above. It may return false to skip what is below. */
export function walk(
  node: t.Node | null | undefined,
  visit: (node: t.Node, above: readonly t.Node[]) => boolean | void,
  above: t.Node[] = [],
): void {
  if (!node?.type || visit(node, above) === false) return;
  above.push(node);
  for (const child of Object.values(node)) {
    if (typeof child !== "object" || !child) continue;
    if (Array.isArray(child)) for (const element of child) walk(element, visit, above);
    else walk(child as t.Node, visit, above);
  }
  above.pop();
}

/** Whether a node, or one below it, passes the test. */
export function someNode(root: t.Node | null | undefined, test: (node: t.Node) => boolean): boolean {
  let isFound = false;
  walk(root, (node) => !(isFound ||= test(node)));
  return isFound;
}
