import { headingOf, isModel, partsOf } from "../inspect.ts";
import { element } from "./dom.ts";

const OPEN_LEVELS = 4;
const SHOWN_PARTS = 50;

/** A tree. A closed branch is built when it is opened, so a large document stays quick. */
export function instancesView(value: unknown, label?: string, level = 0): HTMLElement {
  const parts = partsOf(value);
  const heading = [
    label === undefined ? "" : element("span", "label", `${label}: `),
    element("span", kindOf(value), headingOf(value)),
  ];
  if (!parts?.length) return element("div", "leaf", ...heading);

  if (isModel(value)) heading.push(" ", element("span", "method", `summary() → ${value.summary()}`));
  const branch = element("details", "", element("summary", "", ...heading));
  const fill = (): void => {
    branch.append(...parts.slice(0, SHOWN_PARTS).map(([name, part]) => instancesView(part, name, level + 1)));
    if (parts.length > SHOWN_PARTS) branch.append(element("div", "leaf comment", `${parts.length - SHOWN_PARTS} more`));
  };
  branch.open = level < OPEN_LEVELS;
  if (branch.open) fill();
  else branch.addEventListener("toggle", fill, { once: true });
  return branch;
}

function kindOf(value: unknown): string {
  if (isModel(value)) return "class";
  if (value instanceof Object) return "key";
  return typeof value === "string" ? "string" : "literal";
}
