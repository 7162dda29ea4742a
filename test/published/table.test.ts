// The table in docs/types.md says what round-trips.test.ts checks, and nothing else.
import { expect, test } from "vitest";
import { readPage, tokensOf } from "../docs/pages.ts";
import { CASES } from "./cases/index.ts";
import { TYPESCRIPTS, versionOf } from "./support/project.ts";

const section = readPage("docs/types.md")
  .split(/^## /m)
  .find((text) => text.startsWith("Published types\n"));

test("the table has a row for each case, with the installed version", () => {
  const tables = tokensOf(section).filter(({ type }) => type === "table");
  const rows = tables.flatMap((table) => table.rows.map((cells) => cells.map(({ text }) => text)));
  expect(rows).toEqual(
    CASES.map(({ packages: [name], types, summary, needsChecker }) => [
      `\`${name}\` ${versionOf(name)}`,
      String(types.length),
      summary,
      needsChecker ? "Yes" : "No",
    ]),
  );
});

test("the section names the versions of TypeScript that the tests use", () => {
  expect(section.replaceAll("\n", " ")).toContain(
    `TypeScript ${TYPESCRIPTS.map(({ version }) => version).join(" and ")}`,
  );
});
