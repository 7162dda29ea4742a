// One operation on every document, in a process that holds no compiler. Prints the results as JSON.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { race } from "../timing.js";
import { loadContenders, operations } from "./contenders.js";

const [folder, operation, rounds] = process.argv.slice(2);
const contendersFor = await loadContenders(folder);

// All are prepared before any is timed, so that code which models share has met every model, as in an application.
const races = JSON.parse(readFileSync(join(folder, "texts.json"), "utf8")).map(([document, escaped]) => {
  const text = Buffer.from(escaped).toString();
  const pieces = Array.from(contendersFor(document, text), ([name, contender]) => [
    name,
    operations[operation](contender, text, name),
  ]);
  return [document, pieces.filter(([, work]) => work)];
});
const results = races.map(([document, pieces]) => [document, Object.fromEntries(race(pieces, Number(rounds)))]);
console.log(JSON.stringify(Object.fromEntries(results)));
