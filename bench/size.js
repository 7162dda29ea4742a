// The bytes that modelwire adds to a browser bundle, and where they go: `node size.js`.
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import {
  appOf,
  bytesPerProperty,
  gzippedSize,
  numberedFields,
  realFields,
  tenProperties,
  withRegistry,
} from "./apps.js";
import { bundle } from "./production.js";
import { scratchFolder, writeFiles } from "./scratch.js";
import { printTable } from "./timing.js";

/** Each source file belongs to the first part that matches it. */
const PARTS = [
  ["finding and explaining a syntax error", /text\/locate/],
  ["bytes as UTF-8, -16 and -32; `maxSize`", /dist\/text\//],
  ["error classes, paths and escaping", /dist\/contract/],
  ["collecting issues; limits", /dist\/issues/],
  ["the adapter's methods and Standard Schema", /dist\/adapters\/adapter/],
  ["linking and type identity", /dist\/adapters/],
  ["objects: own keys, unknown keys, hints", /dist\/objects/],
  ["primitives and `coerce`", /dist\/checks/],
  ["the class, its generated code and the application", /^/],
];

function build(files, options) {
  const root = scratchFolder();
  writeFiles(root, files);
  return bundle(root, options);
}

const sizeOf = async (files) => gzippedSize((await build(files)).code);

/** What each part adds to the gzipped size of those before it, so that the parts sum to the whole. */
function breakdown({ code, map }) {
  const [line] = code.split("\n");
  const spans = [{ start: 0, part: PARTS.length - 1 }];
  eachMapping(new TraceMap(map.toString()), ({ generatedColumn, source }) => {
    spans.push({ start: generatedColumn, part: PARTS.findIndex(([, pattern]) => pattern.test(source ?? "")) });
  });
  const sizeFrom = (first) =>
    gzippedSize(
      spans.map(({ start, part }, index) => (part >= first ? line.slice(start, spans[index + 1]?.start) : "")).join(""),
    );
  const sizes = [...PARTS.map((_, index) => sizeFrom(index)), 0];
  return PARTS.map(([name], index) => [name, sizes[index] - sizes[index + 1]]).reverse();
}

const withField = (field) =>
  appOf("Message", tenProperties["model.ts"].replace("constructor(", `${field}\nconstructor(`));
const base = await sizeOf(tenProperties);
printTable(
  ["application", "bytes, minified and gzipped"],
  [
    ["one model of ten properties, read and written", base],
    ["each further property, numbered names", `+${(await bytesPerProperty(numberedFields, sizeOf)).toFixed(1)}`],
    ["each further property, real names", `+${(await bytesPerProperty(realFields, sizeOf)).toFixed(1)}`],
    ["the first array", `+${(await sizeOf(withField("tagNames!: string[];"))) - base}`],
    ["the first `Date`", `+${(await sizeOf(withField("sentAt!: Date;"))) - base}`],
    ["the first `bigint`", `+${(await sizeOf(withField("threadId!: bigint;"))) - base}`],
    ["the registry in place of `typeAdapter`", `+${(await sizeOf(withRegistry)) - base}`],
  ],
);
printTable(
  ["part of the one-model application", "bytes"],
  breakdown(await build(tenProperties, { sourcemap: "hidden" })),
);
