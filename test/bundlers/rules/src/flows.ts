import { data } from "./data";

const text = data('{"via~Parameter":1,"via~Callback":2,"via~Promises":3,"via~Spread":4,"via~Field":5}');
const byParameter = (json: any) => json.viaParameter; // kept viaParameter: foreign-object
function byCallback(json: any) {
  return json.viaCallback; // kept viaCallback: foreign-object
}

class Store {
  held: any;
  counts: Record<string, number> = {};

  load() {
    this.held = JSON.parse(text);
    this.counts.bagField = 1; // kept bagField: foreign-object
    return this.held.viaField; // kept viaField: foreign-object
  }
}

export async function flows(): Promise<string> {
  const bag: Record<string, number> = {};
  bag.bagWritten = 1; // kept bagWritten: foreign-object
  const body: Record<string, number> = { id: 1 };
  body.bagAdded = 1; // kept bagAdded: foreign-object
  const [settled] = await Promise.all([JSON.parse(text), Promise.resolve()]);
  const copy = { ...JSON.parse(text) };
  const store = new Store();
  return [
    byParameter(JSON.parse(text)),
    JSON.parse(`[${text}]`).map(byCallback),
    settled.viaPromises, // kept viaPromises: foreign-object
    copy.viaSpread, // kept viaSpread: foreign-object
    store.load(),
    Object.fromEntries([[data("from~Pairs"), 6]]).fromPairs, // kept fromPairs: foreign-object
    [bag, body, store.counts].flatMap(Object.keys),
  ].join();
}
