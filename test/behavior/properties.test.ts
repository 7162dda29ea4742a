import { beforeAll, describe, expect, test } from "vitest";
import { compile, issuesOf, roundTrip, writeIssuesOf } from "../support/compile.ts";

const ODD_KEYS = [
  "a b",
  'say "hi"',
  "it's",
  "`tick`",
  "$",
  "${x}",
  "</script>",
  "line\nbreak",
  "\u2028",
  "back\\slash",
  "",
  "__proto__",
  "constructor",
  "toString",
  "0",
  "😀",
];
const wide = (count) => Array.from({ length: count }, (_, index) => `field${index}`);

const SOURCE = `
enum Plan { Free = "free", Pro = "pro" }
@JsonClass() export class Kinds {
  static total = 0;
  count = 0; label = "x"; flag = true; plan = Plan.Free; since = new Date(0); scores = new Map<string, Int>(); offset = -1;
  readonly kind = "circle";
  #hidden = 1;
  onClick = () => this.#hidden;
  get derived(): number { return 1; }
  method() {}
}

class Cached { @Json({ ignore: true }) cache: WeakMap<object, () => void> = new WeakMap(); @Json() #serial = 0; @Json("inner") protected level = 1; }
@JsonClass() export class Item extends Cached { @Json("own") #serial = "none"; @Json("full_name") private _name = ""; get name() { return this._name; } }

@JsonClass() export class Words { in!: string; class!: string; value!: string; json!: string; context!: string; run!: string; key!: string; keys!: string; words!: string; "two words"!: string }
export interface Inherited { constructor?: string; toString?: string; __proto__?: string; valueOf: number }
export const inherited = typeAdapter<Inherited>();
@JsonClass() export class Odd { ${ODD_KEYS.map((key, index) => `@Json(${JSON.stringify(key)}) odd${index}!: number;`).join(" ")} }
@JsonClass() export class Wide33 { constructor(${wide(33).map((name) => `readonly ${name}: number`)}) {} }
@JsonClass() export class Wide300 { ${wide(300)
  .map((name) => `${name}!: number;`)
  .join(" ")} }
@JsonClass() export class NoSemicolons {
  @Json() before = 1
  @Json() in = 2
}

@JsonClass() export class Stored {
  static accessor made = 0
  accessor plainCount = 1
  @Json("label") public accessor labelText!: string
  @Json({ default: () => 3 }) accessor #secret!: number
}

@JsonClass() export class Contact { @Json({ name: "email", aliases: ["mail", "e-mail"] }) address!: string }
@JsonClass({ inline: true }) export class UserId { constructor(readonly digits: string) { if (!digits) throw new Error("empty"); } }
@JsonClass() export class Follow { from!: UserId; to!: UserId[] }
@JsonClass() export class Fragile { before = 1; get brittle(): number { throw new Error("no"); } set brittle(_: number) {} after = NaN }
`;

describe.each([false, true])("mangled: %s", (mangle) => {
  let app;
  const adapterOf = (name) => app.registry.adapter(app[name]);
  beforeAll(async () => {
    app = await compile(SOURCE, { mangle });
  });

  test("fields take the types of their initialisers; statics, methods, getters and #fields are left out", () => {
    const defaults = {
      count: 0,
      label: "x",
      flag: true,
      plan: "free",
      since: "1970-01-01T00:00:00.000Z",
      scores: {},
      offset: -1,
      kind: "circle",
    };
    expect(roundTrip(adapterOf("Kinds"), {})).toEqual(defaults);
    const changed = {
      count: 1.5,
      label: "y",
      flag: false,
      plan: "pro",
      since: "2020-01-01T00:00:00.000Z",
      scores: { a: 1 },
      offset: 4,
    };
    expect(roundTrip(adapterOf("Kinds"), changed)).toEqual({ ...changed, kind: "circle" });
    expect(issuesOf(adapterOf("Kinds"), { plan: "gold", scores: { a: 0.5 }, kind: "square" })).toEqual([
      "enum at plan",
      "type at scores.a",
      "enum at kind",
    ]);
  });

  test("annotated private members round-trip, and what a base ignores stays ignored", () => {
    const json = { serial: 5, inner: 2, own: "s", full_name: "Ada" };
    expect(roundTrip(adapterOf("Item"), { ...json, cache: 1 })).toEqual(json);
  });

  test("accessor fields are properties, though the bundler does not know the keyword", () => {
    expect(roundTrip(adapterOf("Stored"), { label: "l" })).toEqual({ plainCount: 1, label: "l", secret: 3 });
    expect(Object.keys(new app.Stored())).toEqual([]);
  });

  test("properties may have the names of keywords and of generated variables", () => {
    const json = Object.fromEntries(
      ["in", "class", "value", "json", "context", "run", "key", "keys", "words", "two words"].map((key) => [key, key]),
    );
    expect(roundTrip(adapterOf("Words"), json)).toEqual(json);
    expect(roundTrip(adapterOf("NoSemicolons"), {})).toEqual({ before: 1, in: 2 });
  });

  test("JSON names are data, whatever is in them", () => {
    const json = Object.fromEntries(ODD_KEYS.map((key, index) => [key, index]));
    expect(Object.entries(roundTrip(adapterOf("Odd"), json))).toEqual(Object.entries(json));
    expect(
      adapterOf("Odd")
        .tryFromJson("{}")
        .error.issues.map(({ path }) => path[0]),
    ).toEqual(ODD_KEYS);
  });

  test("what every object inherits is neither read nor written", () => {
    expect(app.inherited.toJson(app.inherited.fromJson('{"valueOf":1}'))).toBe('{"valueOf":1}');
    expect(issuesOf(app.inherited, {})).toEqual(["missing at valueOf"]);
    const text = '{"constructor":"c","toString":"t","__proto__":"p","valueOf":1}';
    expect(Object.getPrototypeOf(app.inherited.fromJson(text))).toBe(Object.prototype);
    expect(app.inherited.toJson(app.inherited.fromJson(text))).toBe(text);
    expect(adapterOf("Contact").tryFromJsonValue(Object.create({ email: "a" })).ok).toBe(false);
  });

  test.each([33, 300])("a model may have %i properties", (count) => {
    const json = Object.fromEntries(wide(count).map((name, index) => [name, index]));
    expect(adapterOf(`Wide${count}`).toJson(adapterOf(`Wide${count}`).fromJsonValue(json))).toBe(JSON.stringify(json));
  });

  test("the name beats the aliases, which go in order; an issue is at the key that was read", () => {
    const contact = adapterOf("Contact");
    expect(roundTrip(contact, { "e-mail": "c", mail: "b", email: "a" })).toEqual({ email: "a" });
    expect(roundTrip(contact, { "e-mail": "c", mail: "b" })).toEqual({ email: "b" });
    expect(issuesOf(contact, { mail: 1 }, { unknownKeys: "error" })).toEqual(["type at mail"]);
    expect(issuesOf(contact, {})).toEqual(["missing at email"]);
  });

  test("an inline model is its one value", () => {
    expect(roundTrip(adapterOf("Follow"), { from: "1", to: ["2"] })).toEqual({ from: "1", to: ["2"] });
    expect(adapterOf("UserId").fromJson('"7"')).toBeInstanceOf(app.UserId);
    expect(issuesOf(adapterOf("Follow"), { to: [3, ""] })).toEqual([
      "missing at from",
      "type at to.0",
      "constructor at to.1",
    ]);
  });

  test("a getter's throw is one issue at its key", () => {
    expect(writeIssuesOf(adapterOf("Fragile"), new app.Fragile())).toEqual(["custom at brittle", "range at after"]);
  });
});

describe("naming", () => {
  const NAMES = {
    camelCase: ["userId", "httpServer", "address2", "tint", "secretKey"],
    PascalCase: ["UserId", "HttpServer", "Address2", "Tint", "SecretKey"],
    snake_case: ["user_id", "http_server", "address2", "tint", "secret_key"],
    SCREAMING_SNAKE_CASE: ["USER_ID", "HTTP_SERVER", "ADDRESS2", "TINT", "SECRET_KEY"],
    "kebab-case": ["user-id", "http-server", "address2", "tint", "secret-key"],
  };

  test("each style splits words alike, and leaves explicit names as they are", async () => {
    const classes = Object.keys(NAMES).map(
      (naming, index) =>
        `@JsonClass({ naming: "${naming}" }) class C${index} { userID = 1; HTTPServer = 1; address2 = 1; _tint = 1; @Json() #secretKey = 1; @Json("as_Given") given = 1; }`,
    );
    const { registry } = await compile(classes.join("\n"));
    const keys = [...registry].map(([, adapter]) => Object.keys(roundTrip(adapter, {})));
    expect(keys).toEqual(Object.values(NAMES).map((names) => [...names, "as_Given"]));
  });

  test("a property follows the model that declares it, an inline type its owner, and a record's keys nobody", async () => {
    const { adapter } = await compile(
      `
      interface Named { zipCode: string }
      @JsonClass({ naming: "kebab-case" }) class Base { baseField!: string }
      @JsonClass({ naming: "snake_case" }) class Sub extends Base { inlineType!: { innerField: string }[]; namedType!: Named; byKey!: Record<"someKey", string> }
      export const adapter = typeAdapter<Sub>();`,
      { plugin: { defaults: { naming: "PascalCase" } } },
    );
    const json = {
      "base-field": "",
      inline_type: [{ inner_field: "" }],
      named_type: { ZipCode: "" },
      by_key: { someKey: "" },
    };
    expect(roundTrip(adapter, json)).toEqual(json);
  });
});
