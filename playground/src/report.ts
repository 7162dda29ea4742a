// What `npm start` prints.
import { registry } from "virtual:adapter-registry";
import { examples } from "./examples.ts";
import { headingOf, isModel, partsOf } from "./inspect.ts";
import { namesIn } from "./names.ts";

/** Reads an order. Throws a `JsonError` if the document is not one. */
export function report(document: string | Uint8Array = examples[0].validSample): string {
  const adapter = registry.adapter(examples[0].model);
  const order = adapter.fromJson(document);
  const sections = [
    ["Decoded instances", ...outline(order)],
    ["JSON written back", ...adapter.toJson(order, { indent: 2 }).split("\n")],
    ["Renamed by the minifier", ...namesTable()],
  ];
  return sections.map((lines) => lines.join("\n  ")).join("\n\n");
}

function outline(value: unknown, label = ""): string[] {
  const method = isModel(value) ? `  summary() → ${headingOf(value.summary())}` : "";
  const parts = partsOf(value)?.flatMap(([name, part]) => outline(part, `${name}: `)) ?? [];
  return [label + headingOf(value) + method, ...parts.map((line) => `  ${line}`)];
}

function namesTable(): string[] {
  const row = (source: string, minified: string, json = ""): string =>
    `${source.padEnd(17)} ${minified.padEnd(11)} ${json}`.trimEnd();
  return [
    row("Source", "Minified", "JSON"),
    ...namesIn(examples[0]).flatMap((type) => [
      row(type.inSource, type.inBundle),
      ...type.fields.map((field) => row(`  .${field.inSource}`, `.${field.inBundle}`, field.inJson)),
    ]),
  ];
}
