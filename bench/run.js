// `npm run bench -- [part...] [--data DIR] [--chart FILE] [--rounds N] [--processes N]`. The options are for the part `speed`.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { parseArgs } from "node:util";

const USUAL = ["speed", "size", "build-time", "mangling", "lookup"];
const PARTS = [...USUAL, "declarations", "streams", "limits"];

const { values, positionals } = parseArgs({
  options: {
    data: { type: "string" },
    chart: { type: "string" },
    rounds: { type: "string" },
    processes: { type: "string" },
  },
  allowPositionals: true,
});
const parts = positionals.length === 0 ? USUAL : positionals.flatMap((part) => (part === "all" ? PARTS : part));
const unknown = parts.find((part) => !PARTS.includes(part));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${PARTS.join(", ")}, all.`);
  process.exit(2);
}

for (const part of parts) {
  console.log(`## ${part}\n`);
  const options = part === "speed" ? Object.entries(values).map(([name, value]) => `--${name}=${value}`) : [];
  const { status } = spawnSync(process.execPath, [join(import.meta.dirname, `${part}.js`), ...options], {
    stdio: "inherit",
  });
  if (status !== 0) process.exit(status ?? 1);
}
