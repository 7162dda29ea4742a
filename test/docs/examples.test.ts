import { describe, expect, test } from "vitest";
import { checkExamples } from "./examples.ts";
import { pages, readPage } from "./pages.ts";

// Their examples are configurations, which test/bundlers runs through each real bundler.
const TESTED_ELSEWHERE = ["docs/bundlers.md", "docs/minification.md"];

for (const page of pages) {
  const markdown = readPage(page);
  if (TESTED_ELSEWHERE.includes(page) || !/```(ts|typescript)/.test(markdown)) continue;
  test(`the examples of ${page}`, () => checkExamples(markdown));
}

describe("the runner refuses", () => {
  const page = (...blocks: string[]) => blocks.map((block) => "```ts\n" + block + "\n```\n").join("\n");

  test.each([
    ["a block with no name", page("const a = 1;"), "must start with"],
    ["a type error", page("// a.ts\nexport const a: string = 1;"), "TS2322"],
    ["a throw", page('// a.ts\nthrow new Error("broken");'), "broken"],
    ["other output", page("// a.ts\nconsole.log(1 + 1); // => 3"), "a.ts should print"],
    ["an import's output", page("// a.ts\nconsole.log(1);", '// b.ts\nimport "./a"; // => 1'), "b.ts should print"],
  ])("%s", (_, markdown, message) => expect(checkExamples(markdown)).rejects.toThrow(message));
});
