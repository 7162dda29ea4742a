// One story of edits, which every watcher and dev server must follow.
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { write } from "./project.js";

const model = (name: string, body = "") =>
  `import { JsonClass } from "modelwire";\n@JsonClass() export class ${name} { ${body} }\n`;
const user = (body: string) => `import type { Addr } from "./types";\n${model("User", `addr!: Addr; ${body}`)}`;
const addr = (zip: string) => `export interface Addr { zip: ${zip} }\n`;

export const watched = {
  "src/user.ts": user(""),
  "src/types/index.ts": 'export * from "./addr";\n',
  "src/types/addr.ts": addr("string"),
  "src/plain.ts": "export class Plain {}\n",
  "src/report.ts": `
    import { typeAdapter } from "modelwire";
    import { registry } from "virtual:adapter-registry";
    import { User } from "./user";
    const adapter = typeAdapter<User>();
    const result = adapter.tryFromJson('{"addr":{"zip":1}}');
    const names = [...registry].map(([model]) => registry.nameOf(model)).sort();
    export const report = names + " " + (result.ok ? adapter.toJson(result.value) : result.error.issues[0]!.path.join("."));`,
  "src/main.ts": 'import { report } from "./report";\nconsole.log(report);\n',
};

export const FIRST_REPORT = "User addr.zip";

const JSON_TEXT = '{"addr":{"zip":1},"age":3}';

/** Each edit, and the report or the error that must follow it. */
export const EDITS: [string, (root: string) => void, string | RegExp][] = [
  [
    "edit a type behind a barrel",
    (root) => write(root, { "src/types/addr.ts": addr("number") }),
    'User {"addr":{"zip":1}}',
  ],
  ["edit a model", (root) => write(root, { "src/user.ts": user("age = 3;") }), `User ${JSON_TEXT}`],
  ["add a model in a new folder", (root) => write(root, { "more/cat.ts": model("Cat") }), `Cat,User ${JSON_TEXT}`],
  [
    "rename its file",
    (root) => {
      renameSync(join(root, "more/cat.ts"), join(root, "src/pet.ts"));
      write(root, { "src/pet.ts": model("Pet") });
    },
    `Pet,User ${JSON_TEXT}`,
  ],
  [
    "annotate a class that nothing imports",
    (root) => write(root, { "src/plain.ts": model("Plain") }),
    `Pet,Plain,User ${JSON_TEXT}`,
  ],
  ["delete a model", (root) => rmSync(join(root, "src/pet.ts")), `Plain,User ${JSON_TEXT}`],
  ["make a syntax error in a type", (root) => write(root, { "src/types/addr.ts": addr("(") }), /addr\.ts/],
  ["mend it", (root) => write(root, { "src/types/addr.ts": addr("boolean") }), "Plain,User addr.zip"],
  [
    "import a file that is not there",
    (root) => write(root, { "src/types/index.ts": 'export * from "./later";\n' }),
    /Addr|later/,
  ],
  ["add that file", (root) => write(root, { "src/types/later.ts": addr("number") }), `Plain,User ${JSON_TEXT}`],
];
