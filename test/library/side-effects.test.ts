import { expect, test } from "vitest";
import { build } from "../bundlers/support/bundlers.ts";
import { createProject, run } from "../bundlers/support/project.ts";

test.each(["Rollup", "esbuild", "webpack", "Rspack"] as const)(
  "%s: a registry that only a model's file imports is filled in a package without side effects",
  async (bundler) => {
    const root = createProject({
      "package.json": '{ "name": "app", "type": "module", "sideEffects": false }',
      "src/other.ts": 'import { JsonClass } from "modelwire"; @JsonClass export class Other {}',
      "src/user.ts": `import { JsonClass } from "modelwire"; import { registry } from "virtual:adapter-registry";
        @JsonClass export class User { login = "guest"; }
        export const guest = registry.adapter(User).fromJson("{}"), count = () => registry.size;`,
      "src/main.ts": 'import { count, guest } from "./user"; console.log(guest.login + " " + count());',
    });
    await build[bundler]({ root });
    expect(await run(root)).toEqual(["guest 2"]);
  },
);
