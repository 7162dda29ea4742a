// Never run: types.test.ts type-checks it, with and without experimentalDecorators.
import { sValidator } from "@hono/standard-validator";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import {
  createRegistry,
  defineAdapter,
  enumAdapter,
  Json,
  JsonClass,
  JsonConstructor,
  JsonError,
  jsonSchema,
  JsonSyntaxError,
  parseJson,
  schemaAdapter,
  typeAdapter,
  typeRef,
  typeRefOf,
} from "modelwire";
import type {
  BigIntString,
  Char,
  EpochMillis,
  Int,
  JsonAdapter,
  JsonIssue,
  JsonValue,
  ModelClass,
  Provided,
  TypeRef,
  Using,
} from "modelwire";
import { readJsonArray, readJsonLines, writeJsonLines } from "modelwire/stream";
import modelwire from "modelwire/vite";
import defaultRegistry, { registry } from "virtual:adapter-registry";
import { registry as named } from "virtual:adapter-registry/admin";
import { expectTypeOf } from "vitest";

// Annotations: bare, called and reused.
const hex = defineAdapter<number, string>({ decode: (text) => parseInt(text, 16), encode: (n) => n.toString(16) });
const Hex = Json({ using: hex });

@JsonClass({ naming: "snake_case", discriminator: "kind" })
abstract class Base {
  @Json id!: Int;
}

@JsonClass
class User extends Base {
  @Json("mail") email!: string;
  @Json({ min: 0n, check: (value: bigint) => value !== 7n || "unlucky" }) score!: bigint;
  @Hex colour!: number;
  @Json private secret = "";
  @Json get shown(): string {
    return this.secret;
  }
  private constructor() {
    super();
  }
  @JsonConstructor static create(): User {
    return new User();
  }
}

// @ts-expect-error -- not a naming
JsonClass({ naming: "snake" });
// @ts-expect-error -- misspelt
Json({ alias: ["a"] });
// @ts-expect-error -- a check gives true or a message
Json({ check: () => false });

// Markers are plain aliases.
expectTypeOf<[Int, Char, BigIntString, EpochMillis, Provided<User>, Using<number, typeof hex>]>().toEqualTypeOf<
  [number, string, bigint, Date, User, number]
>();
// @ts-expect-error -- the adapter serves another type
export type Mismatched = Using<string, typeof hex>;

// Adapters.
const users = typeAdapter<User[]>();
expectTypeOf(users.fromJson(new Uint8Array(), { coerce: true })).toEqualTypeOf<User[]>();
expectTypeOf(users.toJsonValue([])).toEqualTypeOf<JsonValue>();
expectTypeOf(parseJson("1", { lenient: true })).toEqualTypeOf<JsonValue>();
// @ts-expect-error -- not the adapter's type
users.toJson("text");
// @ts-expect-error -- an option of writing
users.fromJson("[]", { indent: 2 });

const result = users.tryFromJson("[]");
if (result.ok) expectTypeOf(result.value).toEqualTypeOf<User[]>();
else expectTypeOf(result.error.issues).toEqualTypeOf<readonly JsonIssue[]>();
expectTypeOf<JsonSyntaxError>().toExtend<JsonError & { line: number; column: number }>();

defineAdapter<Date, number>({
  decode: (wire, { fail }) => (wire < 0 ? fail("negative") : new Date(wire)),
  // @ts-expect-error -- the wire is a number
  encode: (date) => date.toISOString(),
});
defineAdapter<Date>({ decode: (wire, { next }) => (expectTypeOf(wire).toBeUnknown(), next.fromJsonValue(wire)) });

expectTypeOf(enumAdapter<"a" | "b">({ fallback: "a" }).values).toEqualTypeOf<readonly ("a" | "b")[]>();
// @ts-expect-error -- not a member
enumAdapter<"a" | "b">({ fallback: "c" });

// Registries take abstract classes and private constructors too.
expectTypeOf(registry.adapter(User)).toEqualTypeOf<JsonAdapter<User>>();
expectTypeOf(defaultRegistry.adapter(Base)).toEqualTypeOf<JsonAdapter<Base>>();
expectTypeOf(named.with(hex, () => undefined, createRegistry()).adapter(typeRef<Date[]>())).toEqualTypeOf<
  JsonAdapter<Date[]>
>();
expectTypeOf(typeRefOf<Date[]>(Array, typeRef<Date>())).toEqualTypeOf<TypeRef<Date[]>>();
expectTypeOf([...registry]).toEqualTypeOf<[ModelClass, JsonAdapter<unknown>][]>();

// Streams.
expectTypeOf(readJsonArray(new Response().body!, hex, { at: ["items"] })).toExtend<AsyncIterable<number>>();
expectTypeOf(writeJsonLines(readJsonLines(["1"], hex), hex)).toExtend<AsyncIterable<string>>();

// Standard Schema, and its consumers.
const user = schemaAdapter<User>(registry);
expectTypeOf(users).toExtend<StandardSchemaV1<unknown, User[]>>();
expectTypeOf(users).not.toExtend<StandardJSONSchemaV1>();
expectTypeOf(user).toExtend<StandardSchemaV1<unknown, User> & StandardJSONSchemaV1<unknown, User>>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof user>>().toEqualTypeOf<User>();
expectTypeOf<StandardSchemaV1.InferInput<typeof users>>().toBeUnknown();
expectTypeOf<JsonIssue>().toExtend<StandardSchemaV1.Issue>();
user["~standard"].jsonSchema.output({ target: "draft-07", libraryOptions: {} });
expectTypeOf(jsonSchema<User>({ target: "openapi-3.0" })).toEqualTypeOf<Record<string, unknown>>();
// @ts-expect-error -- not a target
jsonSchema<User>({ target: "draft-04" });

new Hono().post("/", sValidator("json", user), (c) => {
  expectTypeOf(c.req.valid("json")).toEqualTypeOf<User>();
  return c.text("");
});
initTRPC
  .create()
  .procedure.input(users)
  .query(({ input }) => expectTypeOf(input).toEqualTypeOf<User[]>());

// The plugin.
modelwire({ defaults: { naming: "kebab-case" }, registries: { admin: { include: ["a"] } }, minifier: false });
// @ts-expect-error -- belongs under `defaults`
modelwire({ naming: "kebab-case" });
