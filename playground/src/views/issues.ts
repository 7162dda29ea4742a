import type { JsonIssue } from "modelwire";
import { element } from "./dom.ts";

export function issuesView(issues: readonly JsonIssue[]): HTMLElement {
  const items = issues.map(({ code, path, message }) =>
    element("li", "", element("code", "", pathText(path)), element("span", "badge", code), element("p", "", message)),
  );
  return element("ol", "issues", ...items);
}

function pathText(path: JsonIssue["path"]): string {
  const steps = path.map((key) => (/^[a-z_]\w*$/i.test(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`));
  return `$${steps.join("")}`;
}
