import { once } from "node:events";
import { createServer, get } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { JsonDataError, JsonSyntaxError } from "modelwire";
import { adapterOf, arrayOf, bigintType, numberType, unknownType } from "modelwire/internal";
import { readJsonArray, readJsonLines, writeJsonArray, writeJsonLines } from "modelwire/stream";
import { describe, expect, onTestFinished, test } from "vitest";
import { encode, encodings } from "../text/arbitraries.js";
import { chunked, collect } from "./collect.js";

const anything = adapterOf(unknownType);
const numbers = adapterOf(() => arrayOf(numberType()));
const firstIssue = ({ error }) => [error.issues[0].code, ...error.issues[0].path];

/** Never ends, and counts what is taken from it. */
function endless(first, next) {
  const state = { taken: 0, released: false };
  state.source = (function* () {
    try {
      for (yield first; ; state.taken++) yield next;
    } finally {
      state.released = true;
    }
  })();
  return state;
}

test("a class in the place of its adapter is named as the mistake", async () => {
  class User {}
  for (const read of [readJsonArray, readJsonLines]) expect(() => read([], User)).toThrow("needs an adapter");
  for (const write of [writeJsonArray, writeJsonLines])
    await expect(write([], User).next()).rejects.toThrow("needs an adapter");
});

describe("sources", () => {
  test.each(encodings)("%s with a mark, a byte at a time", async (encoding) => {
    const source = chunked(encode('\ufeff["é😀",\r\n"\ufeff"]', encoding));
    expect(await collect(readJsonArray(source, anything))).toEqual({ values: ["é😀", "\ufeff"] });
  });

  test("a source that fills one buffer again and again", async () => {
    function* reusing() {
      const buffer = Buffer.alloc(1);
      for (buffer[0] of Buffer.from('["€😀"]')) yield buffer;
    }
    expect(await collect(readJsonArray(reusing(), anything))).toEqual({ values: ["€😀"] });
  });

  test("a whole string, and bytes longer than a slice", async () => {
    const values = Array(30_000).fill("€");
    expect(await collect(readJsonArray(JSON.stringify(values), anything))).toEqual({ values });
    expect(await collect(readJsonArray(Buffer.from(JSON.stringify(values)), anything))).toEqual({ values });
  });

  test.each([null, new Response("[]"), [{}]])("%o is no source", async (source) => {
    expect(firstIssue(await collect(readJsonArray(source, anything)))).toEqual(["type"]);
  });

  test("long integers are exact", async () => {
    const bigints = adapterOf(bigintType);
    const values = [2n ** 64n - 1n, -5n];
    expect(await collect(readJsonArray(writeJsonArray(values, bigints), bigints))).toEqual({ values });
    expect(await collect(readJsonLines(writeJsonLines(values, bigints), bigints))).toEqual({ values });
  });
});

describe("errors", () => {
  test("an issue's path starts with the index, and earlier elements were delivered", async () => {
    for (const read of [
      await collect(readJsonArray(['{"a":[[1],[2,"x",null],[3]]}'], numbers, { at: ["a"] })),
      await collect(readJsonLines(['[1]\r\n\r\n[2,"x",null]\n[3]'], numbers)),
    ]) {
      expect(read.values).toEqual([[1]]);
      expect(read.error).toBeInstanceOf(JsonDataError);
      expect(read.error.issues.map(({ path }) => path)).toEqual([
        [1, 1],
        [1, 2],
      ]);
      expect(read.error.message).toContain("$[1][1]: expected a number");
    }
  });

  test.each([
    [readJsonArray, "[\r\n [1],\r\n [2,\r\n  x]]", [1], 4, 3, /unexpected "x]"/],
    [readJsonArray, "[[1], [2,]]", [1], 1, 10, /trailing comma/],
    [readJsonArray, "[[1],\n]", [1], 2, 1, /trailing comma/],
    [readJsonArray, "[[1], // a\n[2]]", [1], 1, 7, /comment/],
    [readJsonArray, "[[1]]\n[[2]]", [], 2, 1, /readJsonLines/],
    [readJsonArray, "<html>", [], 1, 1, /HTML/],
    [readJsonArray, "", [], 1, 1, /empty/],
    [readJsonArray, '[[1],\n"é"]', [1], 2, 2, /offset 7 \(Windows-1252/],
    [readJsonLines, "[1]\n\n  [x]", [1], 3, 4, /unexpected/],
    [readJsonLines, "[\n1]", [0], 1, 2, /readJsonArray/],
    [readJsonLines, "[1]\n[2", [1], 2, 3, /text is cut off/],
    [readJsonLines, "[1]\r[2]", [0], 2, 1, /second value on one line/],
  ])("a syntax error is placed in the whole stream: %# %s", async (read, text, path, line, column, cause) => {
    for (const size of [1, 3, 100]) {
      const { error } = await collect(read(chunked(Buffer.from(text, "latin1"), [size]), numbers));
      expect(error).toBeInstanceOf(JsonSyntaxError);
      expect(error).toMatchObject({ line, column, issues: [{ path, message: expect.stringMatching(cause) }] });
    }
  });

  test.each([
    ['{"a":[]}', [], ["type"]],
    ["[]", ["a"], ["type"]],
    ['{"b":{"a":[]}}', ["a"], ["missing", "a"]],
    ['{"a":{"b":null}}', ["a", "b"], ["null", "a", "b"]],
    ['{"a":[],"a":[]}', ["a"], ["duplicate_key", "a"]],
    ["{}", ["__proto__"], ["missing", "__proto__"]],
  ])("%s has no one array at %j", async (text, at, issue) => {
    expect(firstIssue(await collect(readJsonArray([text], anything, { at })))).toEqual(issue);
  });

  test.each([writeJsonArray, writeJsonLines])("%o puts the index in front", async (write) => {
    const written = await collect(write([[1], [2, NaN]], numbers));
    expect(written.values).toHaveLength(1);
    expect(firstIssue(written)).toEqual(["range", 1, 1]);
  });
});

describe("limits", () => {
  test.each([
    [readJsonArray, '[1,"', "a"],
    [readJsonArray, "[1,[", "1,"],
    [readJsonArray, "[1,", "1"],
    [readJsonArray, "[1,", "["],
    [readJsonLines, "1\n", "1"],
  ])("an element that never ends: %# %s", async (read, first, next) => {
    const input = endless(first, next.repeat(100));
    const result = await collect(read(input.source, anything, { maxSize: 5000 }));
    expect([result.values, firstIssue(result), input.released]).toEqual([[1], ["limit", 1], true]);
    expect(input.taken).toBeLessThan(52);
  });

  test("maxSize bounds one element, not the stream or the array's siblings", async () => {
    const text = `{"${"k".repeat(99)}":["${"v".repeat(99)}"],"a":[[1,2],[3,4],[5,66]]}`;
    const read = await collect(readJsonArray(chunked(text, [7]), numbers, { at: ["a"], maxSize: 5 }));
    expect([read.values.length, firstIssue(read)]).toEqual([2, ["limit", 2]]);
    const lines = await collect(readJsonLines(chunked("[1,2]\r\n[5,66]\n"), numbers, { maxSize: 5 }));
    expect([lines.values.length, firstIssue(lines)]).toEqual([1, ["limit", 1]]);
  });

  test("a sibling that nests without end", async () => {
    const { source } = endless('{"b":', "[");
    expect(firstIssue(await collect(readJsonArray(source, anything, { at: ["a"] })))).toEqual(["limit"]);
  });
});

describe("back-pressure", () => {
  test.each([
    [readJsonArray, "[", "[1],"],
    [readJsonLines, "", "[1]\n"],
    [writeJsonArray, [1], [1]],
    [writeJsonLines, [1], [1]],
  ])("%o takes no more than its consumer asked for, and releases its source", async (stream, first, next) => {
    const input = endless(first, next);
    let count = 0;
    for await (const _ of stream(input.source, numbers)) if (++count === 3) break;
    expect(input.taken).toBeLessThan(3);
    expect(input.released).toBe(true);
  });

  test("calls that overlap are answered in order, and none after the end", async () => {
    const iterator = readJsonArray(["[1,2,3,", "4,5,6]"], anything)[Symbol.asyncIterator]();
    const results = [await iterator.next(), ...(await Promise.all([1, 2, 3, 4].map(() => iterator.next())))];
    expect(results.map(({ value }) => value)).toEqual([1, 2, 3, 4, 5]);
    await iterator.return();
    expect((await iterator.next()).done).toBe(true);
  });

  test("a web stream is cancelled and unlocked, also when it is one branch of a tee", async () => {
    let cancelled = false;
    const pull = (controller) => controller.enqueue(Buffer.from("1\n"));
    const stream = new ReadableStream({ pull, cancel: () => void (cancelled = true) });
    for await (const _ of readJsonLines(stream, anything)) break;
    expect([cancelled, stream.locked]).toEqual([true, false]);

    const [branch] = new ReadableStream({ pull }).tee();
    for await (const _ of readJsonLines(branch, anything)) break;
    expect(branch.locked).toBe(false);
  });
});

describe.each([
  ["fetch", async (url) => (await fetch(url)).body],
  ["node:http", async (url) => (await once(get(url), "response"))[0]],
])("over HTTP with %s", (_, open) => {
  async function serve(handle) {
    const server = createServer((_request, response) => handle(response)).listen(0, "127.0.0.1");
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, "listening");
    return open(`http://127.0.0.1:${server.address().port}/`);
  }

  test("what one side writes, the other reads", async () => {
    const values = Array.from({ length: 2000 }, (_, id) => ({ id, name: "é😀" }));
    const body = await serve((response) => pipeline(Readable.from(writeJsonArray(values, anything)), response));
    expect(await collect(readJsonArray(body, anything))).toEqual({ values });
  });

  test("a connection that drops inside an element gives the transport's error", async () => {
    let drop;
    const body = await serve((response) => {
      response.write("[[1],[2],[3,");
      drop = () => response.destroy();
    });
    const values = [];
    const reading = async () => {
      for await (const value of readJsonArray(body, numbers)) if (values.push(value) === 2) drop();
    };
    await expect(reading()).rejects.toThrow(/terminated|aborted/);
    expect(values).toEqual([[1], [2]]);
  });

  test("a response that ends inside an element is cut off", async () => {
    const read = await collect(readJsonArray(await serve((response) => response.end("[[1],[2")), numbers));
    expect(read.values).toEqual([[1]]);
    expect(read.error.message).toMatch(/\$\[1\]: .*cut off/);
  });

  test("a consumer that stops early closes the connection", async () => {
    const input = endless([1], [2]);
    let sending;
    const body = await serve((response) => {
      sending = pipeline(Readable.from(writeJsonLines(input.source, numbers)), response).catch((error) => error);
    });
    for await (const _ of readJsonLines(body, numbers)) break;
    expect(await sending).toBeInstanceOf(Error);
    await expect.poll(() => input.released, { timeout: 60_000 }).toBe(true);
  });
});
