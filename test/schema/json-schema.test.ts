import { describe, expect, test } from "vitest";
import { compilerOnDisk } from "../support/node-compiler.ts";
import { bundle, compile, diagnose, writeProject } from "../support/compile.ts";
import { TARGETS, validatorOf } from "./validators.ts";

const SOURCE = `
  /** @json { by: "name", naming: "kebab-case" } */
  enum Speed { VerySlow, Fast }
  /** Where post goes. */
  interface Address { /** @json "post_code" */ zip: string; speed?: Speed }
  /**
   * A "customer" </script>
   * @see elsewhere
   */
  @JsonClass({ naming: "snake_case" })
  class Person {
    /** In years. */
    @Json({ min: 0, aliases: ["years"] }) zorbAge!: Uint8;
    @Json({ default: { zip: "1", speed: Speed.VerySlow } }) home!: Address;
    @Json({ default: () => "x" }) made!: string;
    @Json({ ignore: true }) hidden = 1;
    serial: BigIntString = 5n;
    nothing: string | null = null;
    friend?: Person;
  }
  export const person = schemaAdapter<Person>();
  export const plain = typeAdapter<Person>();
  export const ofPerson = (options?: any) => jsonSchema<Person>(options);
  export const fixed = () => jsonSchema<[Address | null, 1?]>({ target: "openapi-3.0" });
  export const ignoresResult = () => { jsonSchema<Person>({ target: "draft-04" as any }); };

  interface Page<T> { items: T[]; next?: Page<T> }
  namespace A { export interface Item { a: string } }
  namespace B { export interface Item { b: string } }
  interface Größe$ { __proto__: number; constructor: string }
  export const named = jsonSchema<{ p: Page<Address>; q: Page<Int[]>; a: A.Item; b: B.Item; c: A.Item; g: Größe$ }>();

  class Money { cents = 0 }
  const trim = defineAdapter<string, string>({ decode: (text, { next }) => next.fromJsonValue(text.trim()) });
  const digits = defineAdapter<string, Int>({ decode: String, encode: Number });
  function rounded(places: number) {
    const factor = 10 ** places;
    return defineAdapter<number, \`\${number}\`>({ decode: Number, encode: (n) => \`\${Math.round(n * factor) / factor}\` });
  }
  const blank = defineAdapter<Date | null, string>({ decode: (text) => (text ? new Date(text) : null), encode: String });
  @JsonClass({ using: defineAdapter<Tag, string>({ decode: () => new Tag(), encode: () => "tag" }) }) class Tag {}
  @JsonClass class Wired {
    @Json({ using: [trim, digits], minLength: 3, default: "123" }) stacked!: string;
    @Json({ using: rounded(2) }) price!: number | null;
    @Json({ using: blank }) when!: Date | null;
    @Json({ using: [digits].at(0)! }) opaque!: string;
    money!: Provided<Money>;
    tag!: Tag;
  }
  export const wired = schemaAdapter<Wired>();
  export const big = schemaAdapter<{ /** @json { min: 0 } */ n: bigint; s: BigIntString }>();
  export const overridden = schemaAdapter<Date>(
    createRegistry(defineAdapter<Date, number>({ decode: (n) => new Date(n), encode: Number })),
  );
`;

const ADDRESS = {
  description: "Where post goes.",
  type: "object",
  properties: { post_code: { type: "string" }, speed: { $ref: "#/$defs/Speed" } },
  required: ["post_code"],
};
const schemaOf = (adapter, direction, target = "draft-2020-12") =>
  adapter["~standard"].jsonSchema[direction]({ target });

describe.each([false, true])("with mangling %s", async (mangle) => {
  const app = await compile(SOURCE, { mangle });

  test("the input schema has JSON names, aliases, constraints, literal defaults and descriptions", () => {
    const age = { description: "In years.", type: "integer", minimum: 0, maximum: 255 };
    expect(app.ofPerson()).toEqual({
      $schema: "https://json-schema.org/draft/2020-12/schema",
      description: 'A "customer" </script>',
      type: "object",
      properties: {
        zorb_age: age,
        years: age,
        home: { $ref: "#/$defs/Address", default: { post_code: "1", speed: "very-slow" } },
        made: { type: "string" },
        serial: { anyOf: [{ type: "string", pattern: "^-?[0-9]+$" }, { type: "integer" }], default: "5" },
        nothing: { type: ["string", "null"], default: null },
        friend: { $ref: "#" },
      },
      allOf: [{ anyOf: [{ required: ["zorb_age"] }, { required: ["years"] }] }],
      $defs: { Address: ADDRESS, Speed: { type: "string", enum: ["very-slow", "fast"] } },
    });
    expect(schemaOf(app.person, "input")).toEqual(app.ofPerson());
  });

  test("the output schema has no aliases, and requires what is always written", () => {
    const { properties, required } = schemaOf(app.person, "output");
    expect(required).toEqual(["zorb_age", "home", "made", "serial", "nothing"]);
    expect(Object.keys(properties)).toEqual([...required, "friend"]);
    expect(properties.serial.type).toBe("string");
  });

  test("each target has its own words", () => {
    const draft07 = app.ofPerson({ target: "draft-07" });
    expect(draft07.$schema).toBe("http://json-schema.org/draft-07/schema#");
    expect(draft07.properties.home.allOf).toEqual([{ $ref: "#/definitions/Address" }]);
    expect(app.ofPerson({ target: "openapi-3.0" }).properties.nothing).toEqual({
      type: "string",
      nullable: true,
      default: null,
    });
    const { definitions, ...tuple } = app.fixed();
    expect(Object.keys(definitions)).toEqual(["Address", "Speed"]);
    expect(tuple).toEqual({
      type: "array",
      items: {
        anyOf: [
          { $ref: "#/definitions/Address" },
          { type: "object", nullable: true, enum: [null] },
          { type: "integer", enum: [1] },
        ],
      },
      minItems: 1,
      maxItems: 2,
    });
  });

  test("an unknown target is an error that lists the known ones", () => {
    const message = 'unsupported JSON Schema target "draft-04"; use one of "draft-2020-12", "draft-07", "openapi-3.0"';
    expect(() => app.ofPerson({ target: "draft-04" })).toThrow(message);
    expect(() => schemaOf(app.person, "output", "draft-04")).toThrow(message);
    expect(app.ignoresResult).toThrow(message);
  });

  test("each call gives a fresh object", () => {
    delete app.ofPerson().properties.made;
    delete schemaOf(app.person, "input").properties.made;
    expect(app.ofPerson().properties).toHaveProperty("made");
    expect(schemaOf(app.person, "input").properties).toHaveProperty("made");
  });

  test("each instantiation and each type of one name has a definition of its own", () => {
    const { properties, $defs } = app.named;
    const names = Object.values(properties).map(({ $ref }) => $ref.replace("#/$defs/", ""));
    expect(names).toEqual(["Page_Address", "Page_array_int", "Item", "Item_2", "Item", "Gr_e_"]);
    expect($defs.Page_Address.properties.next).toEqual({ $ref: "#/$defs/Page_Address" });
    expect($defs.Item_2.required).toEqual(["b"]);
    expect(Object.keys($defs.Gr_e_.properties)).toEqual(["__proto__", "constructor"]);
  });

  test("a custom adapter is its Wire, in the directions that it serves", () => {
    const { properties } = schemaOf(app.wired, "input");
    expect(properties).toEqual({
      stacked: { type: "string" },
      price: { type: ["string", "null"], pattern: expect.any(String) },
      when: { type: ["string", "null"] },
      opaque: {},
      money: {},
      tag: { type: "string" },
    });
    expect(schemaOf(app.wired, "output").properties.stacked.type).toBe("integer");
  });

  test("a bigint is read in two forms and written in one", () => {
    for (const target of TARGETS) {
      const [input, output] = ["input", "output"].map((way) => validatorOf(schemaOf(app.big, way, target)));
      const documents = [
        { n: 1, s: "1" },
        { n: "1", s: 1 },
        { n: -1, s: "1" },
        { n: 1, s: "1.5" },
      ];
      expect(documents.map((json) => input(json))).toEqual([true, true, false, false]);
      expect(documents.map((json) => output(json))).toEqual([true, false, true, false]);
    }
  });

  test("schemaAdapter is an adapter, takes a registry, and leaves typeAdapter's alone", () => {
    expect(app.person.toJsonValue(app.person.fromJson('{"years":3}')).zorb_age).toBe(3);
    expect(app.overridden.fromJson("5")).toEqual(new Date(5));
    expect(schemaOf(app.overridden, "input").format).toBe("date-time");
    expect(app.plain["~standard"].jsonSchema).toBeUndefined();
  });
});

describe("a bundle", () => {
  const project = (main) => ({
    "model.ts": `import { JsonClass } from "modelwire";
      console.log("the model's file ran");
      /** A zebra. */ @JsonClass export class Zebra { stripes!: number }`,
    "main.ts": `import { jsonSchema, typeAdapter } from "modelwire"; import type { Zebra } from "./model"; ${main}`,
  });

  test("has no schema unless it asks for one", async () => {
    const { code } = await bundle(project("jsonSchema<Zebra>(); export default typeAdapter<Zebra>();"), {
      mangle: true,
    });
    expect(code).not.toMatch(/A zebra|json-schema\.org|draft-07/);
  });

  test("that asks for one schema has no other, no adapter and no class", async () => {
    const { code } = await bundle(project('export default jsonSchema<Zebra>({ target: "draft-07" });'), {
      mangle: true,
    });
    expect(code.match(/A zebra/g)).toHaveLength(1);
    expect(code).not.toMatch(/model's file|expected/);
    expect(code.length).toBeLessThan(700);
  });
});

test("a type with no JSON form is a build error, however far from the call", async () => {
  const source = "export interface A { b: B } export interface B { f: symbol } export default jsonSchema<A>();";
  expect(diagnose(source).map(({ code }) => code)).toEqual(["no-json-form"]);
  await expect(compile(source)).rejects.toThrow("no-json-form");
});

test("types with no name that refer to each other are described a bounded number of times", async () => {
  const names = Array.from({ length: 12 }, (_, index) => `T${index}`);
  const { schema } = await compile(`
    type Deep<T> = { [K in keyof T]?: Deep<T[K]> };
    ${names.map((name) => `interface ${name} { n: number; ${names.map((other) => `to${other}: ${other}`).join(";")} }`).join("\n")}
    export const schema = jsonSchema<Deep<T0>>();
  `);
  expect(JSON.stringify(schema).length).toBeLessThan(20_000);
  const validate = validatorOf(schema);
  expect([1, "1"].map((n) => validate({ toT5: { toT11: { toT0: { toT5: { n } } } } }))).toEqual([true, false]);
});

test("an alias with no definition lends its doc comment to its properties", async () => {
  const { schema } = await compile(`
    /** An address. */ type Email = string;
    export const schema = jsonSchema<{ a?: Email | null; /** The sender. */ b: Email }>();
  `);
  expect(Object.values(schema.properties).map(({ description }) => description)).toEqual([
    "An address.",
    "The sender.",
  ]);
});

test("with `names: false`, definitions do not give the models' names away", async () => {
  const source =
    "interface Zebra { a: 1 } interface Okapi { b: 1 } export const schema = jsonSchema<[Zebra, Okapi]>();";
  const { schema } = await compile(source, { plugin: { names: false } });
  expect(Object.keys(schema.$defs)).toEqual(["object", "object_2"]);
});

test("a project that asks for a schema has its keywords among the JSON names, which minifiers keep", () => {
  const namesOf = (call) => compilerOnDisk({ root: writeProject(`export default ${call}<{ a: 1 }>();`) }).names().json;
  expect(namesOf("jsonSchema")).toEqual(expect.arrayContaining(["a", "$defs", "properties", "anyOf"]));
  expect(namesOf("typeAdapter")).toEqual(["a"]);
});
