import type { Example } from "../examples.ts";
import { namesIn } from "../names.ts";
import { element } from "./dom.ts";

const NOTE = import.meta.env.DEV
  ? "The dev server renames nothing. Run a production build to see the minifier at work."
  : "Read from the instances in this page. The minifier has renamed the classes and fields, and the JSON is unchanged.";

export function namesView(example: Example): HTMLElement[] {
  const headings = ["Source", "Minified", "JSON"].map((text) => element("th", "", text));
  const groups = namesIn(example).map((type) =>
    element(
      "tbody",
      "",
      row(element("th", "class", type.inSource), type.inBundle, ""),
      ...type.fields.map((field) => row(element("td", "", field.inSource), field.inBundle, field.inJson ?? "")),
    ),
  );
  return [
    element("table", "names", element("thead", "", element("tr", "", ...headings)), ...groups),
    element("p", "note", NOTE),
  ];
}

function row(source: HTMLElement, minified: string, json: string): HTMLElement {
  return element("tr", "", source, element("td", "", element("mark", "", minified)), element("td", "key", json));
}
