// Bytes are repeatable, so the budgets are a test. `npm run bench -- size` shows where they go.
import { join } from "node:path";
import modelwire from "modelwire/vite";
import { build } from "vite";
import { expect, test } from "vitest";
import {
  bytesPerProperty,
  gzippedSize,
  numberedFields,
  realFields,
  tenProperties,
  withRegistry,
} from "../bench/apps.js";
import { writeProject } from "./support/compile.ts";

async function codeOf(files, buildOptions = {}) {
  const root = writeProject(files);
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "error",
    plugins: [modelwire()],
    build: {
      write: false,
      target: "es2022",
      minify: "terser",
      terserOptions: { mangle: { properties: { regex: /./ } } },
      rolldownOptions: { input: join(root, "index.ts") },
      ...buildOptions,
    },
  });
  return output[0].code;
}

const sizeOf = async (files) => gzippedSize(await codeOf(files));
const code = await codeOf(tenProperties);

test("an application with one model of ten properties works, in at most 4,200 bytes", () => {
  const message = {
    message_id: 1,
    channel_name: "general",
    author_id: 2,
    author_name: "Ada",
    body_text: "Hello",
    reply_to: null,
    is_pinned: false,
    is_edited: true,
    like_count: 3,
    spam_score: 0.5,
  };
  const scope = {};
  new Function("globalThis", code)(scope);
  expect(JSON.parse(scope.echo(JSON.stringify(message)))).toEqual(message);
  expect(gzippedSize(code)).toBeLessThanOrEqual(4200);
});

test("a further property costs at most 25 bytes, its name included", async () => {
  expect(await bytesPerProperty(numberedFields, sizeOf)).toBeLessThanOrEqual(25);
  expect(await bytesPerProperty(realFields, sizeOf)).toBeLessThanOrEqual(25);
});

test("models and features that are not used cost nothing", async () => {
  const unused = `
    @JsonClass({ discriminator: "kind" }) export abstract class Unused { when!: Date; big!: bigint; raw!: Uint8Array; }
    @JsonClass() export class AlsoUnused extends Unused { either!: string | [number, URL]; table!: Map<string, Set<number>>; }`;
  const larger = await codeOf({
    "model.ts": tenProperties["model.ts"] + unused,
    "index.ts": `${tenProperties["index.ts"]}\nimport { parseJson } from "modelwire";\nimport type { Unused } from "./model";\nconst idle = typeAdapter<Unused[]>();`,
  });
  expect(larger.length).toBe(code.length);
});

/** The same application, which also reads and writes a type. */
const alsoUsing = (type) => ({
  ...tenProperties,
  "index.ts": `${tenProperties["index.ts"]}\nglobalThis.other = typeAdapter<${type}>();`,
});

test.each([
  ["dates", "RFC 3339", alsoUsing("Date")],
  ["sets", "a Set", alsoUsing("Set<string>")],
  ["unions", "nearest", alsoUsing("string | number[]")],
  ["registries", "byName", withRegistry],
  ["exact integers", "bigint:", alsoUsing("bigint")],
  ["concatenation for servers", ',"channel_name":', tenProperties, { ssr: true }],
])("the code for %s is there only when it is used", async (_, trace, files, buildOptions) => {
  expect(code).not.toContain(trace);
  expect(await codeOf(files, buildOptions)).toContain(trace);
});
