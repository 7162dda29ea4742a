// Tests as tables: one build serves every row.
import { beforeAll, describe, expect, test } from "vitest";
import { compile, issuesOf, writeIssuesOf } from "./compile.ts";

/**
 * `rows` maps a type to what its adapter must do. Values are source text, so that a minifier renames their properties too.
 * - `same`: JSON texts that are written back as they were.
 * - `reads`: JSON text to the value that it gives.
 * - `pairs`: likewise, and the value is also written as that text.
 * - `rejects`: JSON text to its issues, as in "type at a.0".
 * - `refuses`: a value to the issues of writing it.
 * - `options`: for reading.
 */
export function describeTypes(
  title,
  declarations,
  rows,
  { mangled = false, plugin = {}, typescript = undefined } = {},
) {
  const entries = Object.entries(rows);
  const valuesOf = ({ reads = {}, pairs = {}, refuses = {} }) =>
    [...Object.values(reads), ...Object.values(pairs), ...Object.keys(refuses)].join(", ");
  const built = entries.map(([type, row]) => `[typeAdapter<${type}>(), () => [${valuesOf(row)}]]`);
  const source = `${declarations}\nexport const built = [\n${built.join(",\n")}];`;

  describe.each(mangled ? [title, `${title}, mangled`] : [title])("%s", (variant) => {
    let module;
    beforeAll(async () => {
      module = await compile(source, { mangle: variant !== title, plugin, typescript });
    });

    test.for(entries.map(([type, row], index) => [type, row, index]))("%s", ([, row, index]) => {
      const { same = [], reads = {}, pairs = {}, rejects = {}, refuses = {}, options } = row;
      const [adapter, getValues] = module.built[index];
      const values = getValues();
      for (const text of same) expect(adapter.toJson(adapter.fromJson(text, options))).toBe(text);
      for (const text of Object.keys(reads))
        expect(adapter.fromJson(text, options), text).toStrictEqual(values.shift());
      for (const text of Object.keys(pairs)) {
        const value = values.shift();
        expect(adapter.fromJson(text, options), text).toStrictEqual(value);
        expect(adapter.toJson(value)).toBe(text);
      }
      for (const [text, issues] of Object.entries(rejects))
        expect(issuesOf(adapter, JSON.parse(text), options).join(", "), text).toBe(issues);
      for (const [value, issues] of Object.entries(refuses))
        expect(writeIssuesOf(adapter, values.shift()).join(", "), value).toBe(issues);
    });
  });
}
