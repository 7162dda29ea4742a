import { sValidator } from "@hono/standard-validator";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { Hono } from "hono";
import { describe, expect, test } from "vitest";
import { compile } from "../support/compile.ts";

const SOURCE = `
  @JsonClass({ naming: "snake_case" })
  export class Order {
    placedOn!: Date;
    lineItems!: { /** @json { min: 1 } */ unitCount: Int }[];
    summarise() { return this.placedOn.getUTCFullYear() + ": " + this.lineItems[0].unitCount; }
  }
  export const describeOrder = (order: unknown) => (order instanceof Order ? order.summarise() : "not an Order");
  export const adapters = [typeAdapter<Order>(), registry.adapter(Order), schemaAdapter<Order>()];
  export const others = [
    enumAdapter<"a" | "b">(),
    defineAdapter<number, string>({ decode: (text) => text.length }),
    registry.with(defineAdapter<Date, number>({ decode: (n) => new Date(n) })).adapter(typeRef<Date[]>()),
  ];
`;

const VALID = { placed_on: "2024-05-01T10:00:00Z", line_items: [{ unit_count: 3 }] };
const INVALID = { line_items: [{ unit_count: 0 }] };
const ISSUES = [
  { code: "missing", path: ["placed_on"], message: "required, but absent" },
  { code: "constraint", path: ["line_items", 0, "unit_count"], message: "expected at least 1, got 0" },
];
const post = (json) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(json),
});

describe.each([false, true])("with mangling %s", async (mangle) => {
  const { Order, adapters, others, describeOrder } = await compile(SOURCE, { mangle });

  test("the model's properties are renamed only by mangling", () => {
    expect("summarise" in Order.prototype).toBe(!mangle);
  });

  test("every kind of adapter validates, synchronously and without throwing", () => {
    for (const { "~standard": standard } of [...adapters, ...others]) {
      const { version, vendor, validate } = standard;
      expect({ version, vendor }).toEqual({ version: 1, vendor: "modelwire" });
      for (const json of [undefined, Symbol("s"), () => {}, true])
        expect(validate(json)).toEqual({ issues: [expect.objectContaining({ path: [] })] });
    }
    expect(["b", "abc", [5]].map((json, index) => others[index]["~standard"].validate(json))).toEqual([
      { value: "b" },
      { value: 3 },
      { value: [new Date(5)] },
    ]);
  });

  test("a Hono route receives an instance, and answers 400 with the issues", async () => {
    for (const adapter of adapters) {
      const app = new Hono().post("/", sValidator("json", adapter), (c) => c.text(describeOrder(c.req.valid("json"))));
      expect(await (await app.request("/", post(VALID))).text()).toBe("2024: 3");
      const refusal = await app.request("/", post(INVALID));
      expect(refusal.status).toBe(400);
      expect((await refusal.json()).error).toEqual(ISSUES);
    }
  });

  test("a tRPC procedure receives an instance, and answers BAD_REQUEST with the issues", async () => {
    for (const adapter of adapters) {
      const t = initTRPC.create({ errorFormatter: ({ shape, error }) => ({ ...shape, issues: error.cause.issues }) });
      const router = t.router({ place: t.procedure.input(adapter).mutation(({ input }) => describeOrder(input)) });
      const call = async (json) => {
        const req = new Request("http://localhost/trpc/place", post(json));
        return (await fetchRequestHandler({ endpoint: "/trpc", req, router })).json();
      };
      expect(await call(VALID)).toEqual({ result: { data: "2024: 3" } });
      expect((await call(INVALID)).error).toMatchObject({ data: { code: "BAD_REQUEST" }, issues: ISSUES });
    }
  });
});
