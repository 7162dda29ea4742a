// What the stream and limit benchmarks share.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";

export const machine = `Node ${process.versions.node}, ${cpus()[0].model}`;

/** About 250 bytes of JSON. */
export function orderText(id) {
  return JSON.stringify({
    order_id: id,
    customer: `Zoë Customer ${id % 9973}`,
    placed_at: new Date(1.7e12 + id * 1000).toISOString(),
    paid: id % 3 > 0,
    lines: [1, 2].map((line) => ({ sku: `SKU-${(id * line) % 99991}`, quantity: line, price: (id % 9999) / 100 })),
    note: id % 4 ? null : 'Ring twice, then leave it by the "blue" door',
  });
}

/** Compiles the models as for production, into a folder that is removed on exit. */
export async function compileModels(entry = "streams.model.ts") {
  // Imported here, so that the compiler is not in the memory of the measured processes.
  const { build } = await import("esbuild");
  const { default: modelwire } = await import("modelwire/esbuild");
  const folder = mkdtempSync(join(tmpdir(), "modelwire-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  // Without this, an interrupted run would leave gigabytes behind.
  process.on("SIGINT", () => process.exit(130));
  const models = join(folder, "models.mjs");
  await build({
    absWorkingDir: import.meta.dirname,
    entryPoints: [entry],
    outfile: models,
    bundle: true,
    minify: true,
    format: "esm",
    plugins: [modelwire({ include: entry })],
  });
  return { folder, models };
}

/** Processor seconds, which other work on the machine disturbs less than it does the clock. */
export async function secondsOf(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

export const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

/** Each figure has a process of its own, since the peak of resident memory never falls. */
export const inFreshProcess = (script, ...args) => inProcessWith([], script, ...args);

export function inProcessWith(flags, script, ...args) {
  return JSON.parse(execFileSync(process.execPath, ["--expose-gc", ...flags, script, ...args], { encoding: "utf8" }));
}
