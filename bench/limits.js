// Below the limits, ten times the input should take about ten times the time and memory: `node limits.js`.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { hostileCases, repeated } from "./hostile.js";
import { compileModels, inProcessWith, machine, orderText, peakMegabytes, secondsOf } from "./streams.setup.js";

const ordersText = (size) => `[${repeated(size, orderText)}]`;
const ambiguous = `${'{"a":1,"next":'.repeat(40)}{"a":1}${"}".repeat(40)}`;

/** How to make an input of a size, and work that says whether it came out as it should. */
const cases = {
  "class instances": [ordersText, ({ orders }, input) => orders.fromJson(input)[1].orderId === 1],
  "read, then written": [ordersText, ({ orders }, input) => orders.toJson(orders.fromJson(input)).endsWith("}]")],
  "UTF-16": [
    (size) => Buffer.from(ordersText(size / 2), "utf16le"),
    ({ orders }, input) => orders.fromJson(input)[1].orderId === 1,
  ],
  "64-bit integers": [
    (size) => `[${repeated(size, (index) => `${2n ** 63n + BigInt(index)}`)}]`,
    ({ bigints }, input) => bigints.fromJson(input)[1] === 2n ** 63n + 1n,
  ],
  "one Map": [
    (size) => `{${repeated(size, (index) => `"customer-${index}":${index}`)}}`,
    ({ counts }, input) => counts.fromJson(input).get("customer-1") === 1,
  ],
  "one base64 string": [(size) => `"${"AQID".repeat(size / 4)}"`, ({ bytes }, input) => bytes.fromJson(input)[2] === 3],
  "ambiguous unions, 40 deep": [
    (size) => `[${repeated(size, () => ambiguous)}]`,
    ({ nested }, input) => nested.fromJson(input)[0].a === 1,
  ],
  "lenient text": [ordersText, ({ parseJson }, input) => parseJson(input, { lenient: true })[1].order_id === 1],
  "a syntax error at the end": [
    (size) => ordersText(size).slice(0, -1),
    ({ orders }, input) => orders.tryFromJson(input).error.column > 1,
  ],
  "only invalid elements": [
    (size) => `[${repeated(size, () => "12345")}]`,
    ({ orders }, input) => orders.tryFromJson(input).error.issues.at(-1).code === "limit",
  ],
};

async function measure(name, modelsFile, inputFile) {
  const models = await import(pathToFileURL(modelsFile));
  const [makeInput, work] = cases[name] ?? hostileCases[name];
  // Warms the code up, so that compiling it does not flatter the ratio.
  for (let round = 0; round < 5; round++) work(models, Buffer.from(makeInput(40_000)));
  globalThis.gc();
  const before = process.memoryUsage.rss() / 2 ** 20;
  const seconds = await secondsOf(() => assert(work(models, readFileSync(inputFile))));
  console.log(JSON.stringify({ time: seconds * 1000, memory: peakMegabytes() - before }));
}

async function compare(table, entry, size, flags) {
  const { folder, models } = await compileModels(entry);
  const inputFile = join(folder, "input.json");
  const sizes = `${size / 1e6} MB | ${size / 1e5} MB | ratio`;
  console.log(`\n| ${flags} | ms: ${sizes} | MB of memory: ${sizes} |\n|${"---|".repeat(7)}`);
  for (const [name, [makeInput]] of Object.entries(table)) {
    const [usual, tenfold] = [size, size * 10].map((characters) => {
      writeFileSync(inputFile, makeInput(characters));
      return inProcessWith(flags, import.meta.filename, "--measure", name, models, inputFile);
    });
    const cells = (of) =>
      `${usual[of].toFixed(0)} | ${tenfold[of].toFixed(0)} | ${(tenfold[of] / usual[of]).toFixed(1)}`;
    console.log(`| ${name} | ${cells("time")} | ${cells("memory")} |`);
  }
}

const args = process.argv.slice(2);
if (args[0] === "--measure") {
  await measure(...args.slice(1));
} else {
  console.log(machine);
  await compare(hostileCases, "hostile.model.ts", 1.2e6, ["--max-old-space-size=256"]);
  await compare(cases, "streams.model.ts", 4e6, []);
}
