import { describe, expect, test } from "vitest";
import { bundle, compile, diagnose, roundTrip } from "../support/compile.ts";

const model = (name, body = "", options = "") =>
  `import { JsonClass } from "modelwire"; @JsonClass(${options}) export class ${name} { ${body} }`;
const namesIn = (registry) => [...registry].map(([found]) => registry.nameOf(found)).sort();
const MAIN = 'export { registry } from "virtual:adapter-registry";';

describe.each([false, true])("the project's registry (mangled: %s)", (mangle) => {
  let compiled;
  const load = () =>
    (compiled ??= compile(
      {
        "shop/item.ts": model("Item", "priceTag!: number"),
        "game/item.ts": model("Item", "powerLevel!: string"),
        "hidden.ts": `import { JsonClass } from "modelwire";
          @JsonClass class Unexported { someFlag = true }
          namespace Inner { @JsonClass({ name: "constructor" }) class Renamed {} }
          /** @json */ export default class Tagged {}`,
        "page.ts": model("Page<T>", "pageRows!: T[]"),
        "main.ts": `
          import { typeRef } from "modelwire";
          import fallback, { registry } from "virtual:adapter-registry";
          import { Item } from "./shop/item"; import { Item as Loot } from "./game/item"; import { Page } from "./page";
          class Plain {} class Sub extends Item {}
          export { registry, fallback, Item, Loot, Page, Plain, Sub };
          export const pageType = typeRef<Page<Item>>();`,
      },
      { mangle },
    ));

  test("lists every model, exported or imported or not", async () => {
    const { registry, fallback } = await load();
    expect(namesIn(registry)).toEqual(["Item", "Item", "Page", "Tagged", "Unexported", "constructor"]);
    expect([registry.size, fallback]).toEqual([6, registry]);
    expect(registry.adapter(registry.byName("Unexported")).toJson(new (registry.byName("Unexported"))())).toBe(
      '{"someFlag":true}',
    );
    for (const [found, adapter] of registry) expect(adapter).toBe(registry.adapter(found));
  });

  test("goes by class, so two of one name stay apart", async () => {
    const { registry, Item, Loot } = await load();
    expect(registry.adapter(Item).fromJson('{"priceTag":1}')).toBeInstanceOf(Item);
    expect(registry.adapter(Loot).fromJson('{"powerLevel":"x"}')).toBeInstanceOf(Loot);
    expect(registry.adapter(Item).type.rawType).toBe(Item);
    expect(() => registry.byName("Item")).toThrow(/2 models are called "Item".*name/);
  });

  test("knows nothing of other classes and names", async () => {
    const { registry, Item, Plain, Sub } = await load();
    expect([Item, Plain, Sub, undefined].map((found) => registry.has(found))).toEqual([true, false, false, false]);
    expect([registry.nameOf(Plain), registry.byName("toString"), registry.byName(undefined)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    for (const other of [Plain, Plain, Sub])
      expect(() => registry.adapter(other)).toThrow(/no adapter for .*@JsonClass/);
    expect(() => registry.adapter("Item")).toThrow('expected a class or a typeRef, got "Item"');
  });

  test("a generic model needs its arguments", async () => {
    const { registry, Item, Page, pageType } = await load();
    expect(() => registry.adapter(Page).fromJson("{}")).toThrow(
      "Page is generic. Ask for registry.adapter(typeRef<Page<…>>())",
    );
    expect(roundTrip(registry.adapter(pageType), { pageRows: [{ priceTag: 1 }] })).toEqual({
      pageRows: [{ priceTag: 1 }],
    });
    expect(pageType.typeArguments[0].rawType).toBe(Item);
  });
});

describe("the plugin's options", () => {
  const FILES = {
    "src/user.ts": model("User"),
    "src/admin/role.ts": model("Role"),
    "src/server/secret.ts": model("Secret"),
    "src/user.test.ts": model("InTest"),
    "tools/tool.ts": model("Tool"),
    "test/fixture.ts": model("Fixture"),
    "dist/built.ts": model("Built"),
    "scratch/draft.ts": model("Draft"),
    ".gitignore": "scratch/\n",
    "main.ts": MAIN,
  };

  test.each([
    [{}, ["Role", "Secret", "Tool", "User"]],
    [{ exclude: "src/server" }, ["Role", "Tool", "User"]],
    [{ include: "src/**/*.ts", exclude: ["**/*.test.ts", "./src/admin/**"] }, ["Secret", "User"]],
    [
      { include: ["test", "scratch/draft.ts", "src", "!src/{admin,server}/**"] },
      ["Draft", "Fixture", "InTest", "User"],
    ],
    [{ include: "nowhere/**" }, []],
  ])("%j lists %j", async (plugin, names) => {
    expect(namesIn((await compile(FILES, { plugin })).registry)).toEqual(names);
  });

  test("a named registry has its own files, names and id", async () => {
    const registries = {
      admin: { include: "src/admin" },
      server: { include: "src/server", names: false },
      rest: { exclude: "src/admin" },
    };
    const main = Object.keys(registries).map(
      (name) => `export { default as ${name} } from "virtual:adapter-registry/${name}";`,
    );
    const m = await compile(
      { ...FILES, "main.ts": MAIN + main.join("") },
      { plugin: { exclude: "src/server", registries } },
    );
    expect([m.admin, m.server, m.rest].map(namesIn)).toEqual([["Role"], [undefined], ["Tool", "User"]]);
    expect(namesIn(m.admin.with(m.rest, m.registry))).toEqual(["Role", "Tool", "User"]);
    const ids = [m.registry, m.admin, m.server, m.rest].map(({ id }) => id);
    expect(new Set(ids).size).toBe(4);
    for (const id of ids) expect(id).toMatch(/^[0-9a-f]{16}$/);
  });

  test("a named registry brings no other model into the bundle", async () => {
    const files = { ...FILES, "main.ts": 'export { registry } from "virtual:adapter-registry/admin";' };
    const { code } = await bundle(files, { plugin: { registries: { admin: { include: "src/admin" } } } });
    expect(["Role", "User", "Secret"].map((name) => code.includes(name))).toEqual([true, false, false]);
  });

  test("the id depends on the package's name, not on its models or its place", async () => {
    const idOf = async (files) => (await compile({ "main.ts": MAIN, ...files })).registry.id;
    const id = await idOf({});
    expect(await idOf({ "user.ts": model("User") })).toBe(id);
    expect(await idOf({ "package.json": '{ "name": "other" }' })).not.toBe(id);
  });

  test("restricted refuses only another package's import", () => {
    const files = { "main.ts": MAIN, "kit/package.json": '{ "name": "kit" }', "kit/index.ts": MAIN };
    expect(diagnose(files)).toEqual([]);
    expect(diagnose(files, { plugin: { restricted: true } })).toMatchObject([
      { code: "restricted-registry", file: "kit/index.ts" },
    ]);
  });

  test("restricted refuses a dynamic import too, registry by registry", () => {
    const lazy = (name) => `export const ${name} = () => import("virtual:adapter-registry/${name}");`;
    const files = { "kit/package.json": '{ "name": "kit" }', "kit/index.ts": `${lazy("open")}\n${lazy("closed")}` };
    const plugin = { restricted: true, registries: { open: { restricted: false }, closed: {} } };
    expect(diagnose(files, { plugin })).toMatchObject([{ code: "restricted-registry", line: 2 }]);
  });

  test("names: false leaves no name of a class, a type or a field in a mangled bundle", async () => {
    const source = `
      enum SecretPlan { SecretMember = "p" }
      interface SecretShape { /** @json "a" */ secretWidth: number }
      class SecretForeign {}
      const secretAdapter = defineAdapter<number, string>({ decode: Number, encode: String });
      const SecretQualifier = Json({ using: secretAdapter });
      @JsonClass class SecretPage<SecretRow> { @Json("r") secretRows!: SecretRow[]; }
      @JsonClass class SecretModel {
        @Json("b") @SecretQualifier secretCount!: number;
        @Json("c") secretEither!: SecretShape | SecretPage<SecretPlan> | string;
        @Json("d") secretGiven?: Provided<SecretForeign>;
        @Json({ flatten: true }) secretFlat!: SecretShape;
        @Json("e") #secretPrivate = 1;
      }
      export const adapter = registry.with(defineAdapter<SecretForeign>({ encode: () => 0 })).adapter(SecretModel);`;
    const options = { mangle: true, plugin: { names: false } };
    expect(
      (await bundle(source, options)).code.match(/\w*secret\w*/gi)?.filter((word) => word !== "SecretMember") ?? [],
    ).toEqual([]);
    const { adapter, registry } = await compile(source, options);
    const json = { b: "1", c: { r: ["p"] }, a: 2, e: 3 };
    expect(roundTrip(adapter, json)).toEqual(json);
    expect([registry.size, registry.byName("SecretModel"), namesIn(registry)]).toEqual([
      2,
      undefined,
      [undefined, undefined],
    ]);
  });
});

describe("a bundle holds only what it uses", () => {
  const models = Object.fromEntries(
    Array.from({ length: 200 }, (_, index) => [`models/m${index}.ts`, model(`M${index}`, `field${index}x!: Date`)]),
  );
  const barrel = Object.keys(models)
    .map((path) => `export * from "./${path}";`)
    .join("\n");
  const codeOf = async (main) =>
    (await bundle({ ...models, "barrel.ts": barrel, "main.ts": main }, { mangle: true })).code;

  test("of 200 models, the one that typeAdapter asks for, and no registry or custom adapter code", async () => {
    const code = await codeOf(
      'import { typeAdapter } from "modelwire"; import type { M7 } from "./barrel"; export const a = typeAdapter<M7>();',
    );
    expect([...new Set(code.match(/field\d+x/g))]).toEqual(["field7x"]);
    expect(code).not.toMatch(/layers|custom adapter/);
  });

  test("no adapter for a class that is only constructed", async () => {
    expect((await codeOf('import { M7 } from "./barrel"; export const a = new M7();')).length).toBeLessThan(100);
  });

  test("one type's code once, however many files ask for it", async () => {
    const asks =
      'import { typeAdapter } from "modelwire"; import type { Shared } from "./shared"; export default typeAdapter<Shared[]>();';
    const { code } = await bundle(
      {
        "shared.ts": "export interface Shared { onlyOnce: string }",
        "a.ts": asks,
        "b.ts": asks,
        "holder.ts": `import type { Shared } from "./shared"; ${model("Holder", "shared!: Shared")}`,
        "main.ts": `${MAIN} export { default as a } from "./a"; export { default as b } from "./b";`,
      },
      { mangle: true },
    );
    // In the list of keys, and in the text that a server concatenates.
    expect(code.match(/onlyOnce/g)).toHaveLength(2);
  });
});
