// What a comment or a string says, and what the compiler's own engine has, changes nothing.
import { afterEach, describe, expect, test, vi } from "vitest";
import { compile, diagnose } from "../support/compile.ts";
import { compilerInMemory } from "../support/memory-host.ts";
import { describeTypes } from "../support/tables.ts";
import { everythingFrom } from "./everything.ts";

describeTypes(
  "a comment inside Using",
  "const hex = defineAdapter<number, string>({ decode: (text) => Number.parseInt(text, 16), encode: (n) => n.toString(16) });",
  {
    "{ color: Using<number, /* c */ typeof hex> }": { pairs: { '{"color":"ff"}': "{ color: 255 }" } },
    "Using<number, typeof /* c */ hex /* d */>[]": { pairs: { '["ff"]': "[255]" } },
  },
);

describeTypes(
  "the word infer in a string or a comment",
  `type InString<T> = T extends "infer x" ? 1 : 2;
   type InComment<T> = T extends /* infer U */ string ? 1 : 2;`,
  { '[InString<"infer x">, InString<"other">, InComment<"a">]': { same: ["[1,2,1]"] } },
);

test.each(["/* this.id = 1 */", "// this.id = 1\n", 'console.log("this.id = 1");'])(
  "%j in a constructor assigns nothing",
  (statement) => {
    expect(diagnose(`@JsonClass class Row { readonly id!: number; constructor() { ${statement} } }`)).toEqual([]);
  },
);

describe("the globals of the compiler's engine", () => {
  afterEach(() => vi.unstubAllGlobals());

  test("do not hide a project's global interface", async () => {
    vi.stubGlobal("Navigator", class {});
    const { adapter } = await compile({
      "globals.d.ts": "interface Navigator { route: Proxy } interface Proxy { to: string }",
      "main.ts": 'import { typeAdapter } from "modelwire"; export const adapter = typeAdapter<Navigator>();',
    });
    expect(adapter.fromJson('{"route":{"to":"north"}}')).toEqual({ route: { to: "north" } });
  });

  test("change neither the output nor the errors", () => {
    const files = new Map([
      ["model.ts", "/** @json */ export class Gadget { size = 1 }"],
      ["main.ts", 'import { typeAdapter } from "modelwire"; typeAdapter<Gizmo | string>();'],
    ]);
    const resultOf = (project) => everythingFrom(compilerInMemory(project), project);
    const projects = [files, new Map([...files].slice(0, 1))];
    const before = projects.map(resultOf);
    for (const name of ["Gadget", "GadgetType", "Gizmo"]) vi.stubGlobal(name, class {});
    expect(projects.map(resultOf)).toEqual(before);
  });
});
