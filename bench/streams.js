// Throughput and peak memory of the streams: `node streams.js [megabytes...]`.
import assert from "node:assert/strict";
import { closeSync, createReadStream, openSync, readFileSync, rmSync, writeSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compileModels, inFreshProcess, machine, orderText, peakMegabytes, secondsOf } from "./streams.setup.js";

const BATCH = 4000;

async function countOf(stream) {
  let count = 0;
  for await (const { orderId } of stream) assert(orderId === count++);
  return count;
}

async function countWritten(write, { order, orders }, count) {
  const batch = orders.fromJson(`[${batchFrom(0)}]`);
  function* values() {
    for (let index = 0; index < count; index++) yield batch[index % BATCH];
  }
  let written = 0;
  for await (const chunk of write(values(), order)) if (Buffer.byteLength(chunk) > 2) written++;
  return written;
}

/** Each gives the number of orders that it went through. */
const contenders = {
  "fromJson, whole file": ({ orders }, { array }) => orders.fromJson(readFileSync(array)).length,
  "fromJson, 1 MB at a time"({ orders }, { count }) {
    const batch = Buffer.from(`[${batchFrom(0)}]`);
    let read = 0;
    while (read < count) read += orders.fromJson(batch).length;
    return read;
  },
  readJsonArray: ({ readJsonArray, order }, { array }) => countOf(readJsonArray(createReadStream(array), order)),
  readJsonLines: ({ readJsonLines, order }, { lines }) => countOf(readJsonLines(createReadStream(lines), order)),
  async "@streamparser/json"(_, { array }) {
    const { JSONParser } = await import("@streamparser/json");
    const parser = new JSONParser({ paths: ["$.*"], keepStack: false });
    let count = 0;
    parser.onValue = ({ value }) => assert(value.order_id === count++);
    for await (const chunk of createReadStream(array)) parser.write(chunk);
    return count;
  },
  writeJsonArray: (models, { count }) => countWritten(models.writeJsonArray, models, count),
};

function batchFrom(first) {
  return Array.from({ length: BATCH }, (_, index) => orderText(first + index));
}

function writeFiles(folder, megabytes) {
  const data = { array: join(folder, "orders.json"), lines: join(folder, "orders.jsonl"), count: 0 };
  const [array, lines] = [openSync(data.array, "w"), openSync(data.lines, "w")];
  for (let size = 0; size < megabytes * 1e6; data.count += BATCH) {
    const batch = batchFrom(data.count);
    size += writeSync(array, `${data.count ? "," : "["}${batch}`);
    writeSync(lines, `${batch.join("\n")}\n`);
  }
  writeSync(array, "]");
  closeSync(array);
  closeSync(lines);
  return data;
}

async function measure(name, modelsFile, data) {
  const models = await import(pathToFileURL(modelsFile));
  const seconds = await secondsOf(async () => assert.equal(await contenders[name](models, data), data.count));
  console.log(JSON.stringify({ seconds, peak: peakMegabytes() }));
}

async function compare(sizes) {
  const { folder, models } = await compileModels();
  console.log(`${machine}\n\n| | MB | MB/s | peak resident MB |\n|---|---|---|---|`);
  for (const megabytes of sizes) {
    const data = writeFiles(folder, megabytes);
    for (const name of Object.keys(contenders)) {
      // A whole file has to fit the default `maxSize`.
      if (name.includes("whole") && megabytes > 250) continue;
      const { seconds, peak } = inFreshProcess(import.meta.filename, "--measure", name, models, JSON.stringify(data));
      console.log(`| ${name} | ${megabytes} | ${(megabytes / seconds).toFixed(0)} | ${peak.toFixed(0)} |`);
    }
    rmSync(data.array);
    rmSync(data.lines);
  }
}

const args = process.argv.slice(2);
if (args[0] === "--measure") await measure(args[1], args[2], JSON.parse(args[3]));
else await compare(args.length ? args.map(Number) : [100, 1000]);
