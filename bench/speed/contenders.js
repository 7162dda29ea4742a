// Everyone who takes part, checked before they are timed.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { spoil } from "./documents.js";
import { peers } from "./peers.js";
import { shapes } from "./shapes.js";

/** class-transformer only converts. */
const UNCHECKED = ["native", "class-transformer"];

/** `folder` holds the built modelwire.js and typia.js. Gives, for a document's name, its contenders by name. */
export async function loadContenders(folder) {
  const { adapters } = await import(pathToFileURL(join(folder, "modelwire.js")));
  const { typia } = await import(pathToFileURL(join(folder, "typia.js")));
  const keysOfMessage = (text) => Object.keys(adapters.get("message").fromJson(text));
  return (name, text) => {
    if (name === "message") assert(!keysOfMessage(text).includes("messageId"), "the build is not mangled");
    return new Map([
      ["native", { fromJson: JSON.parse, toJson: JSON.stringify }],
      ["modelwire", adapters.get(name)],
      ["modelwire, shareInput", sharing(adapters.get(name))],
      ["typia", typia[name]],
      ...Object.entries(peers).map(([peer, make]) => [peer, make(shapes[name])]),
    ]);
  };
}

/** sury's result holds the input's own arrays. This is the option with which modelwire's does. */
function sharing(adapter) {
  const options = { shareInput: true };
  return { fromJsonValue: (json) => adapter.fromJsonValue(json, options), writer: adapter };
}

/** For each operation, the work of a contender on a text, if it offers that. Each throws if its result is wrong. */
export const operations = {
  fromJson(contender, text) {
    if (!contender.fromJson) return undefined;
    assertSame(contender, contender.fromJson(text), text);
    return () => contender.fromJson(text);
  },
  toJson(contender, text, name) {
    if (!contender.toJson) return undefined;
    const value = name === "native" || !contender.fromJson ? parseWithDates(text) : contender.fromJson(text);
    assertSame(contender, value, text);
    // A concatenated string is put together only when something reads it.
    return () => Buffer.byteLength(contender.toJson(value));
  },
  fromJsonValue(contender, text) {
    if (!contender.fromJsonValue) return undefined;
    const json = JSON.parse(text);
    assertSame(contender.writer ?? contender, contender.fromJsonValue(json), text);
    assert.deepEqual(json, JSON.parse(text), "the input was changed");
    return () => contender.fromJsonValue(json);
  },
  "invalid input"(contender, text, name) {
    const spoilt = spoil(text);
    if (name === "native") return () => JSON.parse(spoilt);
    if (!contender.fromJson || UNCHECKED.includes(name)) return undefined;
    assert.throws(() => contender.fromJson(spoilt));
    return () => {
      try {
        return contender.fromJson(spoilt);
      } catch (error) {
        return error.message;
      }
    };
  },
};

/** A reviver only where there are dates, since it leaves values that are slower to stringify. */
function parseWithDates(text) {
  if (!text.includes('"happened_at"')) return JSON.parse(text);
  return JSON.parse(text, (key, value) => (/^(happened|bought)_at$/.test(key) ? new Date(value) : value));
}

function assertSame({ toJson = JSON.stringify }, value, text) {
  assert.deepEqual(JSON.parse(toJson(value)), JSON.parse(text));
}
