// Base classes that are no plain name of a class in the project.
import { expect, test } from "vitest";
import { compile, diagnose } from "../support/compile.ts";
import { describeTypes } from "../support/tables.ts";

describeTypes(
  "mixins",
  `type Constructor = new (...parts: any[]) => {};
  function Stamped<B extends Constructor>(Base: B) {
    return class extends Base { @Json("created_at") createdAt = new Date(0); };
  }
  const Tagged = <B extends Constructor>(Base: B): B & (new (...parts: any[]) => { tags: string[] }) => {
    class WithTags extends Base { tags: string[] = []; }
    return WithTags;
  };
  class Entity { id!: Int }
  class Named { name = "" }
  const StampedName = Stamped(Named);
  @JsonClass class Post extends Tagged(Stamped(Entity)) { title = "" }
  @JsonClass class Person extends StampedName {}`,
  {
    Post: {
      pairs: {
        '{"id":1,"created_at":"1970-01-01T00:00:00.000Z","tags":["a"],"title":""}':
          'Object.assign(new Post(), { id: 1, tags: ["a"] })',
      },
      rejects: { '{"tags":[1]}': "missing at id, type at tags.0" },
    },
    Person: { pairs: { '{"name":"","created_at":"1970-01-01T00:00:00.000Z"}': "new Person()" } },
  },
  { mangled: true },
);

const HIDING = "new () => Omit<User, 'hash'>";
test.each([
  `function Mix(base: typeof User): ${HIDING} { return base; }`,
  `function Mix(base: typeof User): ${HIDING} { return class extends base {}; }`,
  `function Mix(base: typeof User) { return class {} as unknown as ${HIDING}; }`,
])("a stated type that differs from the class is a build error: %s", (mixin) => {
  const source = `class User { name = ""; hash = "" } ${mixin} @JsonClass class Shown extends Mix(User) {}`;
  expect(diagnose(source)).toMatchObject([{ code: "unknown-base" }]);
});

function projectWith(declaration) {
  return {
    "node_modules/orm/package.json": '{ "name": "orm", "type": "module", "main": "index.js" }',
    "node_modules/orm/index.js": 'export class Base { save() { return "saved"; } }',
    "node_modules/orm/index.d.ts": `export declare class Base { ${declaration} }`,
    "main.ts": `import { JsonClass, typeAdapter } from "modelwire"; import { Base } from "orm";
      @JsonClass class Row extends Base { id!: number }
      export const adapter = typeAdapter<Row>();`,
  };
}

test("a package's class that holds no data can be a base", async () => {
  const { adapter } = await compile(projectWith("private static source; private cache; save(): string;"));
  const row = adapter.fromJson('{"id":1}');
  expect([row.save(), adapter.toJson(row)]).toEqual(["saved", '{"id":1}']);
});

test.each(["_from?: string", "protected version: number", "constructor(source: string)"])(
  "one with `%s` cannot",
  (member) => expect(diagnose(projectWith(member))).toMatchObject([{ code: "unknown-base" }]),
);
