// Random models. Each type knows its source text, and makes samples: a value as source text, and the JSON that it has.

/** `leaves` are the paths of the scalars in the JSON. */
const leaf = (code, json) => ({ code, json, leaves: [[]] });
const under = (key, sample) => sample.leaves.map((path) => [key, ...path]);
const snakeCase = (name) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** `draw(n)` gives an integer below `n`. */
export function randomModels(draw, count) {
  const declarations = [];
  const pick = (list) => list[draw(list.length)];
  const several = (most, make) => Array.from({ length: draw(most + 1) }, (_, index) => make(index));
  let serial = 0;
  const fresh = (prefix) => `${prefix}${serial++}`;
  const declare = (prefix, make) => {
    const name = fresh(prefix);
    declarations.push(make(name));
    return name;
  };
  const scalar = (text, make) => ({ text, sample: () => leaf(...make(draw(1000))) });
  const plain = (text, make) => scalar(text, (n) => [JSON.stringify(make(n)), make(n)]);

  const scalars = [
    () => plain("string", (n) => ["", 'a"\\\n', "é😀", "__proto__", "1"][n % 5]),
    () => plain("number", (n) => n / 8 - 50),
    () => plain("boolean", (n) => n % 2 === 0),
    () => plain("Int16", (n) => n - 500),
    () => plain('("on" | "off" | 7)', (n) => ["on", "off", 7][n % 3]),
    () => plain("`id-${number}`", (n) => `id-${n}`),
    () => scalar("Date", (n) => [`new Date(${n * 1e9})`, new Date(n * 1e9).toISOString()]),
    () => scalar("EpochSeconds", (n) => [`new Date(${n * 1000})`, n]),
    () => scalar("BigIntString", (n) => [`${n + 1}0000000000000000001n`, `${n + 1}0000000000000000001`]),
    () => scalar("Uint8Array", (n) => [`new Uint8Array([${n % 256}])`, btoa(String.fromCharCode(n % 256))]),
    () => {
      const name = declare("Enum", (id) => `/** @json { by: "name" } */ enum ${id} { First, Second }`);
      return scalar(name, (n) => [`${n % 2}`, ["First", "Second"][n % 2]]);
    },
  ];

  const listOf = (samples, wrap = (code) => code) => ({
    code: wrap(`[${samples.map(({ code }) => code)}]`),
    json: samples.map(({ json }) => json),
    leaves: samples.flatMap((sample, index) => under(index, sample)),
  });
  const entriesOf = (entries, code) => ({
    code,
    json: Object.fromEntries(entries.map(([key, sample]) => [key, sample.json])),
    leaves: entries.flatMap(([key, sample]) => under(key, sample)),
  });
  const dictionary = (text, keyAt, wrap) => (depth) => {
    const value = type(depth);
    const sample = () => {
      const entries = several(2, (index) => [keyAt(index), value.sample()]);
      const pairs = entries.map(([key, { code }]) => `[${JSON.stringify(key)}, ${code}]`);
      return entriesOf(
        entries.map(([key, entry]) => [`${key}`, entry]),
        wrap(`[${pairs}]`),
      );
    };
    return { text: text(value.text), sample };
  };

  /** Properties as they are declared, and samples of an object that has them. */
  const properties = (depth, keyOf = (name) => name) => {
    const list = Array.from({ length: 1 + draw(3) }, () => ({
      name: fresh("someField"),
      isOptional: !draw(3),
      ...type(depth),
    }));
    const sample = (wrap = (code) => code, extra = []) => {
      const present = list.filter(({ isOptional }) => !isOptional || draw(2)).map((one) => [one.name, one.sample()]);
      const code = `{ ${present.map(([name, entry]) => `${name}: ${entry.code}`)} }`;
      return entriesOf([...extra, ...present.map(([name, entry]) => [keyOf(name), entry])], wrap(code));
    };
    return {
      text: list.map(({ name, isOptional, text }) => `${name}${isOptional ? "?" : ""}: ${text};`).join(" "),
      sample,
    };
  };
  const spread = (code, other) => `{ ...${other}, ...${code} }`;

  const composites = [
    (depth) => {
      const element = type(depth);
      return { text: `Array<${element.text}>`, sample: () => listOf(several(2, element.sample)) };
    },
    (depth) => {
      const element = type(depth);
      return {
        text: `Set<${element.text}>`,
        sample: () => listOf(several(1, element.sample), (code) => `new Set(${code})`),
      };
    },
    (depth) => {
      const parts = [type(depth), type(depth)];
      return { text: `[${parts.map(({ text }) => text)}]`, sample: () => listOf(parts.map((part) => part.sample())) };
    },
    (depth) => {
      const inner = type(depth);
      return {
        text: `(${inner.text} | null)`,
        sample: () => (draw(3) ? inner.sample() : { code: "null", json: null, leaves: [] }),
      };
    },
    dictionary(
      (value) => `Map<Int, ${value}>`,
      (index) => index,
      (pairs) => `new Map(${pairs})`,
    ),
    dictionary(
      (value) => `Record<string, ${value}>`,
      (index) => ["a b", "__proto__"][index],
      (pairs) => `Object.fromEntries(${pairs})`,
    ),
    (depth) => {
      const own = properties(depth);
      const name = declare("Shape", (id) => `interface ${id} { ${own.text} }`);
      return {
        text: pick([name, `Partial<${name}>`, `Omit<${name}, "other">`, `(${name} & { other?: 1 })`]),
        sample: () => own.sample(),
      };
    },
    (depth) => {
      const own = properties(depth, snakeCase);
      const name = declare("Model", (id) => `@JsonClass({ naming: "snake_case" }) class ${id} { ${own.text} }`);
      return { text: name, sample: () => own.sample((code) => `Object.assign(new ${name}(), ${code})`) };
    },
    (depth) => {
      const item = type(depth);
      const name = declare("Chain", (id) => `interface ${id}<T> { headItem: T; tailItems?: ${id}<T> }`);
      const sample = () => {
        const entries = [["headItem", item.sample()], ...several(1, () => ["tailItems", sample()])];
        return entriesOf(entries, `{ ${entries.map(([key, { code }]) => `${key}: ${code}`)} }`);
      };
      return { text: `${name}<${item.text}>`, sample };
    },
    (depth) => {
      const cases = [properties(depth), properties(depth)];
      const name = declare(
        "Choice",
        (id) => `type ${id} = ${cases.map(({ text }, index) => `{ caseTag: ${index}; ${text} }`).join(" | ")};`,
      );
      const sample = (index = draw(2)) =>
        cases[index].sample((code) => spread(code, `{ caseTag: ${index} }`), [["caseTag", leaf("", index)]]);
      return { text: name, sample: () => sample() };
    },
    (depth) => {
      const base = declare("Base", (id) => `@JsonClass({ discriminator: "type" }) abstract class ${id} {}`);
      const cases = [properties(depth), properties(depth)].map((own) => {
        const name = declare("Sub", (id) => `@JsonClass class ${id} extends ${base} { ${own.text} }`);
        return () => own.sample((code) => `Object.assign(new ${name}(), ${code})`, [["type", leaf("", name)]]);
      });
      return { text: base, sample: () => pick(cases)() };
    },
    (depth) => {
      const [own, text] = [properties(depth), scalars[0]()];
      const name = declare("Loose", (id) => `type ${id} = string | { ${own.text} };`);
      return { text: name, sample: () => (draw(2) ? own.sample() : text.sample()) };
    },
  ];

  function type(depth) {
    return depth === 0 || !draw(4) ? pick(scalars)() : pick(composites)(depth - 1);
  }

  const models = Array.from({ length: count }, () => pick(composites)(2));
  return { declarations, models };
}
