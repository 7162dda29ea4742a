// What `jsonSchema` and `schemaAdapter` compile to. The schemas come as JSON text, which no minifier renames.
import { createAdapter, type LinkedAdapter } from "./adapter.js";
import { plainLinker } from "./link.js";
import type { Getter } from "../contract/protocol.js";
import { interned } from "./type.js";
import type { Registry, SchemaAdapter } from "../contract/public-types.js";

const TARGETS = ["draft-2020-12", "draft-07", "openapi-3.0"];

/** The input schema for each target, then the output schemas that differ from them. */
type Texts = readonly (string | 0)[];
type SchemaOptions = { target?: string };

function parseSchema(texts: Texts, options: SchemaOptions | undefined, isOutput?: boolean): Record<string, unknown> {
  const target = options?.target ?? TARGETS[0]!;
  const index = TARGETS.indexOf(target);
  if (index < 0) {
    throw new TypeError(
      `modelwire: unsupported JSON Schema target ${JSON.stringify(target)}; use one of "${TARGETS.join('", "')}"`,
    );
  }
  return JSON.parse(((isOutput && texts[index + TARGETS.length]) || texts[index]) as string);
}

export function jsonSchemaOf<_T>(getTexts: Getter<any>, options?: SchemaOptions): Record<string, unknown> {
  return parseSchema(getTexts(), options);
}

export function schemaAdapterOf<T>(getType: Getter<any>, getTexts: Getter<any>, registry?: Registry): SchemaAdapter<T> {
  const linker = registry ? (registry as Registry & Pick<LinkedAdapter, "linker">).linker : plainLinker;
  return interned([linker, getTexts], () => {
    const adapter = createAdapter<T>(getType, linker);
    const jsonSchema = {
      input: (options: SchemaOptions) => parseSchema(getTexts(), options),
      output: (options: SchemaOptions) => parseSchema(getTexts(), options, true),
    };
    Object.assign(adapter["~standard"], { jsonSchema });
    return adapter as unknown as SchemaAdapter<T>;
  });
}
