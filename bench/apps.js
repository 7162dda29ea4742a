// The small applications whose size is measured here and held by test/size.test.ts.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const modelFile = (name) => readFileSync(new URL(`models/${name}.ts`, import.meta.url), "utf8");

export const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

const echo = (adapter) =>
  `const adapter = ${adapter};\nglobalThis.echo = (text) => adapter.toJson(adapter.fromJson(text));`;

/** Reads and writes the class `name`, which `source` exports. */
export function appOf(name, source) {
  return {
    "model.ts": source,
    "index.ts": `import { typeAdapter } from "modelwire";\nimport { ${name} } from "./model";\n${echo(`typeAdapter<${name}>()`)}`,
  };
}

export const tenProperties = appOf("Message", modelFile("message"));

export const withRegistry = {
  "model.ts": modelFile("message"),
  "index.ts": `import { registry } from "virtual:adapter-registry";\nimport { Message } from "./model";\n${echo("registry.adapter(Message)")}`,
};

/** Real names and types: the primitive fields of the twitter document's user. */
export const realFields = /class User \{([^}]*)/
  .exec(modelFile("twitter"))[1]
  .trim()
  .split("\n")
  .filter((field) => !field.includes("entities"));

/** Names that cost next to nothing, which leaves the generated code. */
export const numberedFields = realFields.map((field, index) => field.replace(/\w+/, `field${index}`));

export function appOfFields(fields) {
  const source = `import { JsonClass } from "modelwire";\n@JsonClass({ naming: "snake_case" })\nexport class User {\n${fields.join("\n")}\n}`;
  return appOf("User", source);
}

/** The growth from a model's first twenty fields to all of them. `sizeOf` gives an application's gzipped size. */
export async function bytesPerProperty(fields, sizeOf) {
  const growth = (await sizeOf(appOfFields(fields))) - (await sizeOf(appOfFields(fields.slice(0, 20))));
  return growth / (fields.length - 20);
}
