import { JsonDataError, JsonError, JsonSyntaxError } from "modelwire";
import { beforeAll, expect, test } from "vitest";
import { compile, issuesOf, writeIssuesOf } from "../support/compile.ts";

let app;
beforeAll(async () => {
  app = await compile(`
    export let built = 0;
    @JsonClass() export class User { @Json("email") address!: string; plan!: "free" | "pro"; constructor() { built++; } }
    @JsonClass() export class Reply { users!: User[]; status!: Int; @Json("sent_at") sentAt?: Date; sizes?: Map<string, number[]> }
    interface Chain { next?: Chain; weight: number }
    export const reply = typeAdapter<Reply>();
    export const chain = typeAdapter<Chain>();
    export const numbers = () => typeAdapter<number[]>();`);
});

const ADA = { email: "a@example.com", plan: "pro" };
const BROKEN = { users: [{ ...ADA, email: 42 }, ADA, { ...ADA, plan: "gold" }] };

test("one error lists every issue, by JSON name and in declaration order", () => {
  expect(() => app.reply.fromJsonValue(BROKEN)).toThrow(
    [
      "3 issues",
      "  $.users[0].email: expected a string, got 42",
      '  $.users[2].plan: expected one of "free", "pro", got "gold"',
      "  $.status: required, but absent",
    ].join("\n"),
  );
  expect(issuesOf(app.reply, { users: [{}] })).toEqual([
    "missing at users.0.email",
    "missing at users.0.plan",
    "missing at status",
  ]);
});

test("errors are instances of the classes of any copy of the runtime", () => {
  const [data, syntax] = [app.reply.tryFromJson("{}").error, app.reply.tryFromJson("{").error];
  const kinds = (error) => [Error, JsonError, JsonDataError, JsonSyntaxError].map((kind) => error instanceof kind);
  expect([data.name, ...kinds(data)]).toEqual(["JsonDataError", true, true, true, false]);
  expect([syntax.name, ...kinds(syntax)]).toEqual(["JsonSyntaxError", true, true, false, true]);
  expect(kinds(new Error())).toEqual([true, false, false, false]);
});

test("failFast stops at the first issue, and runs no more of the user's code", () => {
  const before = app.built;
  expect(issuesOf(app.reply, BROKEN, { failFast: true })).toEqual(["type at users.0.email"]);
  expect(app.built).toBe(before);
});

test("collecting issues runs a valid element's constructor once", () => {
  const before = app.built;
  app.reply.tryFromJsonValue(BROKEN);
  expect(app.built).toBe(before + 1);
});

test("a message escapes odd keys, and quotes at most 40 characters of a value", () => {
  const { message } = app.reply.tryFromJsonValue({
    users: [],
    status: "x".repeat(99),
    sizes: { 'a "b"\n': [null] },
  }).error;
  expect(message.split("\n").slice(1)).toEqual([
    `  $.status: expected an integer, got "${"x".repeat(40)}…"`,
    String.raw`  $.sizes["a \"b\"\n"][0]: expected a number, got null`,
  ]);
});

test("every method agrees, and none changes or shares its argument", () => {
  const deepFreeze = (value) => {
    if (typeof value === "object") Object.values(Object.freeze(value)).forEach(deepFreeze);
    return value;
  };
  const json = deepFreeze({ users: [{ ...ADA }], status: 200, sent_at: "2024-05-01T10:00:00.000Z", sizes: { a: [1] } });
  const text = JSON.stringify(json);
  const value = app.reply.fromJsonValue(json);
  expect(value.users[0]).toBeInstanceOf(app.User);
  expect(value.sizes.get("a")).not.toBe(json.sizes.a);
  expect(app.reply.fromJson(text)).toEqual(value);
  expect(app.reply.fromJson(new TextEncoder().encode(text))).toEqual(value);
  expect(app.reply.tryFromJson(text)).toEqual({ ok: true, value });
  expect(app.reply.tryFromJsonValue(json)).toEqual({ ok: true, value });
  deepFreeze(value);
  expect(app.reply.toJsonValue(value)).toStrictEqual(json);
  expect(app.reply.toJsonValue(value).sizes.a).not.toBe(value.sizes.get("a"));
  expect(app.reply.toJson(value)).toBe(text);
  expect(app.reply.toJson(value, { indent: 2 })).toBe(JSON.stringify(json, null, 2));
});

test("methods work detached, also as callbacks that get an index", () => {
  expect(["[1]", "[2]"].map(app.numbers().fromJson)).toEqual([[1], [2]]);
  expect([[1], [2]].map(app.numbers().toJson)).toEqual(["[1]", "[2]"]);
});

test("a call gives the same adapter each time, and both say what they are for", () => {
  expect(app.numbers()).toBe(app.numbers());
  expect(`${app.numbers()} ${app.reply.type}`).toBe("JsonAdapter<Array<number>> Reply");
  expect(app.reply.type.rawType).toBe(app.Reply);
});

test("what JSON cannot hold is an issue with a path", () => {
  expect(writeIssuesOf(app.numbers(), [1, NaN, Infinity, undefined])).toEqual([
    "range at 1",
    "range at 2",
    "type at 3",
  ]);
  expect(
    writeIssuesOf(app.reply, { users: [null], status: 1, sentAt: new Date(NaN) }).map(
      (issue) => issue.split(" at ")[1],
    ),
  ).toEqual(["users.0", "sent_at"]);
  expect(writeIssuesOf(app.chain, [{ weight: 1 }])).toEqual(["type at $"]);
  const loop = { weight: 1 };
  loop.next = loop;
  expect(writeIssuesOf(app.chain, loop)).toEqual([expect.stringMatching(/^limit at next\.next/)]);
});
