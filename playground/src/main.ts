import { registry } from "virtual:adapter-registry";
import { type Example, examples } from "./examples.ts";
import { byId, element } from "./views/dom.ts";
import { highlight } from "./views/highlight.ts";
import { instancesView } from "./views/instances.ts";
import { issuesView } from "./views/issues.ts";
import { namesView } from "./views/names.ts";
import { createTabs } from "./views/tabs.ts";

type View = (example: Example) => HTMLElement[] | Promise<HTMLElement[]>;

const views: [label: string, View][] = [
  ["Names", namesView],
  ["Model", async (example) => (await import("./views/code.ts")).sourceView(example)],
  ["Adapter", async (example) => (await import("./views/code.ts")).adapterView(example)],
  ["JSON Schema", async (example) => (await import("./views/code.ts")).schemaView(example)],
];

const input = byId<HTMLTextAreaElement>("input");
let example = examples[0];
let view: View = namesView;

function decode(text: string): void {
  if (input.value !== text) input.value = text;
  // The text area is transparent, and lies over this coloured copy.
  byId("coloured").replaceChildren(highlight(`${text}\n`));
  byId("valid").setAttribute("aria-pressed", `${text === example.validSample}`);
  byId("broken").setAttribute("aria-pressed", `${text === example.brokenSample}`);

  const adapter = registry.adapter(example.model);
  const result = adapter.tryFromJson(text);
  document.body.classList.toggle("failed", !result.ok);
  if (result.ok) {
    byId("status").textContent = "No issues";
    byId("decoded").replaceChildren(instancesView(result.value));
    byId("written").replaceChildren(element("pre", "", highlight(adapter.toJson(result.value, { indent: 2 }))));
  } else {
    const { issues } = result.error;
    byId("status").textContent = issues.length === 1 ? "1 issue" : `${issues.length} issues`;
    byId("decoded").replaceChildren(issuesView(issues));
    byId("written").replaceChildren(element("p", "note", "Nothing was decoded, so there is nothing to write."));
  }
}

async function showView(): Promise<void> {
  const [shownView, shownExample] = [view, example];
  let content: HTMLElement[];
  try {
    content = await view(example);
  } catch (error) {
    content = [element("p", "note", `This view did not load. Reload the page to try again. ${error}`)];
  }
  // The user may have chosen another while this one loaded.
  if (view !== shownView || example !== shownExample) return;
  byId("view").replaceChildren(...content);
  byId("view").scrollTo(0, 0);
}

function choose(index: number): void {
  example = examples[index]!;
  decode(example.validSample);
  void showView();
}

const modelNames = examples.map(({ model }) => registry.nameOf(model)!);
const viewNames = views.map(([label]) => label);
createTabs(byId("models"), byId("example"), modelNames, choose);
createTabs(byId("views"), byId("view"), viewNames, (index) => {
  view = views[index]![1];
  void showView();
});
input.addEventListener("input", () => decode(input.value));
byId("valid").addEventListener("click", () => decode(example.validSample));
byId("broken").addEventListener("click", () => decode(example.brokenSample));
choose(0);
