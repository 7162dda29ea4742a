// Freezes a release: `node test/releases/freeze.js 0.3.0`, once its folder has a main.ts and a written.json.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as internal from "modelwire/internal";
import modelwire from "modelwire/rolldown";
import { build } from "rolldown";

const root = join(import.meta.dirname, process.argv[2]);
await build({
  cwd: root,
  input: "main.ts",
  platform: "node",
  external: /^modelwire/,
  plugins: [modelwire({ root })],
  output: { file: "built.js" },
});
writeFileSync(join(root, "internal.txt"), `${Object.keys(internal).join("\n")}\n`);
