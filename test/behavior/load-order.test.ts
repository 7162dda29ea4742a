import { join } from "node:path";
import modelwire from "modelwire/vite";
import { createServer, createServerModuleRunner } from "vite";
import { describe, expect, test } from "vitest";
import { compile, diagnose, writeProject } from "../support/compile.ts";

const API = 'import { defineAdapter, Json, JsonClass, typeAdapter } from "modelwire";';
const REGISTRY = 'import { registry } from "virtual:adapter-registry";';

/** Each project's check.ts exports a `result`, which must not depend on the file that loads first. */
const PROJECTS = {
  "models that refer to each other": {
    files: {
      "team.ts": `${API} import { Member } from "./member"; @JsonClass export class Team { lead?: Member; hire() { return new Member(); } }`,
      "member.ts": `${API} import { Team } from "./team"; @JsonClass export class Member { team?: Team; found() { return new Team(); } }`,
      "check.ts": `${REGISTRY} import { Team } from "./team";
        export const result = registry.adapter(Team).fromJson('{"lead":{"team":{}}}').lead!.team instanceof Team;`,
    },
    result: true,
  },
  "a base class that reaches its subclass": {
    files: {
      "base.ts": `${API} import type { Owner } from "./owner"; @JsonClass({ discriminator: "kind" }) export abstract class Base { owner?: Owner; }`,
      "owner.ts": `${API} import type { Dog } from "./dog"; @JsonClass export class Owner { pet?: Dog; }`,
      "dog.ts": `${API} import { Base } from "./base"; @JsonClass export class Dog extends Base {}`,
      "check.ts": `${API} import type { Base } from "./base"; import { Dog } from "./dog";
        export const result = typeAdapter<Base>().fromJson('{"kind":"Dog","owner":{"pet":{}}}').owner!.pet instanceof Dog;`,
    },
    result: true,
  },
  "models that use the registry as they load": {
    files: {
      "tag.ts": `${API} @JsonClass export class Tag { at?: Date; }`,
      "user.ts": `${API} ${REGISTRY} import { Tag } from "./tag"; import type { Post } from "./post";
        @JsonClass export class User { static adapter = registry.adapter(User); tags: Tag[] = []; last?: Post; }
        export const guest = registry.adapter(User).fromJson('{"tags":[{}]}'), blank = registry.with().adapter(Tag).fromJson("{}");
        export const ownName = registry.nameOf(User);`,
      "post.ts": `${API} ${REGISTRY} import type { User } from "./user";
        @JsonClass class Draft { pair: [number, Draft?] = [1]; }
        @JsonClass export class Post { author?: User; }
        export const draft = registry.adapter(Draft).fromJson('{"pair":[1,{}]}').pair[1] instanceof Draft;`,
      "check.ts": `${REGISTRY} import { Tag } from "./tag"; import { blank, guest, ownName, User } from "./user"; import { draft, Post } from "./post";
        export const result = [
          guest.tags[0] instanceof Tag, blank instanceof Tag, draft, ownName, registry.size,
          User.adapter === registry.adapter(User), User.adapter.fromJson('{"last":{}}').last instanceof Post,
        ];`,
    },
    result: [true, true, true, "User", 4, true, true],
  },
  "models that call typeAdapter as they load": {
    files: {
      "order.ts": `${API} import type { Line } from "./line";
        @JsonClass export class Order { static adapter = typeAdapter<Order>(); lines: Line[] = []; }
        export const empty = typeAdapter<Order[]>().fromJson("[{}]");`,
      "line.ts": `${API} import type { Order } from "./order";
        @JsonClass export class Line { order?: Order; count = 1; }
        export const single = typeAdapter<Line>().fromJson('{"count":2}');`,
      "check.ts": `import { Line, single } from "./line"; import { empty, Order } from "./order";
        export const result = [empty[0] instanceof Order, single.count, Order.adapter.fromJson('{"lines":[{}]}').lines[0] instanceof Line];`,
    },
    result: [true, 2, true],
  },
  "a model that is read before the subtypes that it reaches have loaded": {
    files: {
      "pet.ts": `${API} @JsonClass({ discriminator: "kind" }) export abstract class Pet {}`,
      "home.ts": `${API} import type { Pet } from "./pet";
        @JsonClass export class Home { pet?: Pet; }
        export const homes = typeAdapter<Home>(), vacant = homes.fromJson("{}");`,
      "cat.ts": `${API} import { Pet } from "./pet"; import { vacant } from "./home";
        @JsonClass export class Cat extends Pet { home() { return vacant; } }`,
      "check.ts": `import { homes } from "./home"; export const result = homes.toJson(homes.fromJson('{"pet":{"kind":"Cat"}}'));`,
    },
    result: '{"pet":{"kind":"Cat"}}',
  },
  "a base class that imports the registry": {
    files: {
      "shape.ts": `${API} ${REGISTRY}
        @JsonClass({ discriminator: "kind" }) export abstract class Shape { static adapter = registry.adapter(Shape); }`,
      "disc.ts": `${API} import { Shape } from "./shape"; @JsonClass export class Disc extends Shape {}`,
      "check.ts": `${REGISTRY} import { Shape } from "./shape";
        export const result = Shape.adapter.fromJson('{"kind":"Disc"}') instanceof registry.byName("Disc")!;`,
    },
    result: true,
  },
  "a model and its adapters that import each other": {
    files: {
      "money.ts": `${API} import { moneyText } from "./adapters";
        @JsonClass({ using: moneyText }) export class Money { constructor(readonly cents: number) {} }`,
      "adapters.ts": `${API} import { Money } from "./money";
        export const moneyText = defineAdapter<Money, string>({ decode: (text) => new Money(+text) });
        export const millis = defineAdapter<Date, number>({ register: true, decode: (n) => new Date(n) });`,
      "bill.ts": `${API} ${REGISTRY} import type { Money } from "./money";
        @JsonClass export class Bill { sum!: Money; at!: Date; @Json({ using: later }) note!: string; }
        export const bills = registry.adapter(Bill);
        const later = defineAdapter<string, number>({ decode: String });`,
      "check.ts": `import { bills } from "./bill";
        const { sum, at, note } = bills.fromJson('{"sum":"5","at":6,"note":7}');
        export const result = [sum.cents, +at, note];`,
    },
    result: [5, 6, "7"],
  },
};

describe.each(Object.entries(PROJECTS))("%s", (_, { files, result }) => {
  const firsts = [...Object.keys(files).map((file) => `./${file}`), "virtual:adapter-registry"];
  const entries = firsts.map((first, index) => [
    `main${index}.ts`,
    `import "${first}"; export { result } from "./check";`,
  ]);
  const expected = Object.fromEntries(firsts.map((first) => [first, result]));
  const resultsOf = async (load) => {
    const results = {};
    for (const [index, [entry]] of entries.entries())
      results[firsts[index]] = await load(entry).then((module) => module.result, String);
    return results;
  };
  const project = () => writeProject({ ...files, ...Object.fromEntries(entries) });

  test("work in a bundle, whichever loads first", async () => {
    const root = project();
    expect(await resultsOf((entry) => compile(undefined, { root, entry }))).toEqual(expected);
  });

  test("work unbundled, whichever loads first", async () => {
    const root = project();
    const server = await createServer({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [modelwire()],
      server: { middlewareMode: true, ws: false, watch: null },
      optimizeDeps: { noDiscovery: true },
      ssr: { external: ["modelwire"] },
    });
    try {
      const load = (entry) =>
        createServerModuleRunner(server.environments.ssr, { hmr: false, sourcemapInterceptor: false }).import(
          join(root, entry),
        );
      expect(await resultsOf(load)).toEqual(expected);
    } finally {
      await server.close();
    }
  });
});

test("a call that would load a subclass before its base is a build error with the fix", () => {
  const errors = diagnose({
    "shape.ts": `${API} @JsonClass({ discriminator: "kind" }) export abstract class Shape { static adapter = typeAdapter<Shape>(); }`,
    "disc.ts": `${API} import { Shape } from "./shape"; @JsonClass export class Disc extends Shape {}`,
  });
  expect(errors).toMatchObject([
    { code: "load-cycle", file: "shape.ts", fix: expect.stringContaining("Move this call") },
  ]);
});
