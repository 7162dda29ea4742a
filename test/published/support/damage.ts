// One random change to a sample. It may leave the value in its type: the oracle decides.
import type { Sample } from "./generate.ts";

const REPLACEMENTS = [null, true, false, 0, 41.5, "", "no such text!", [], [null], [[41.5]], {}, { stray: [] }];

export function damage({ value, places }: Sample, random): { value: unknown; change: string } {
  // Through text, since a sample may hold one object in several places.
  const document = { $: JSON.parse(JSON.stringify(value)) };
  const path = ["$", ...random.pick(places)];
  const key = path.at(-1);
  const holder = path.slice(0, -1).reduce((parent, step) => parent[step], document);

  if (holder !== document && Object.hasOwn(holder, key) && random.oneIn(4)) {
    if (Array.isArray(holder)) holder.splice(key, 1);
    else delete holder[key];
    return { value: document.$, change: `${path.join(".")} removed` };
  }
  holder[key] = random.pick(REPLACEMENTS);
  return { value: document.$, change: `${path.join(".")} = ${JSON.stringify(holder[key])}` };
}
