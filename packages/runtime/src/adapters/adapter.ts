import { JsonDataError, JsonError } from "../contract/errors.js";
import { link, plainLinker } from "./link.js";
import type { Codec, Convert, Getter, Linker, Run, TextFormat, Type } from "../contract/protocol.js";
import { threw } from "../issues/report.js";
import { parseInput } from "../text/input.js";
import { interned } from "./type.js";
import type {
  JsonAdapter,
  JsonResult,
  JsonValue,
  ReadOptions,
  Registry,
  WriteOptions,
} from "../contract/public-types.js";

type CallOptions = ReadOptions & WriteOptions;

export interface LinkedAdapter<T = any> extends JsonAdapter<T> {
  readonly type: Type;
  readonly linker: Linker;
}

/** Nothing is built, and no class is touched, before the first use: modules may still be loading. */
export const createAdapter = <T>(getType: Getter<Type>, linker: Linker): LinkedAdapter<T> => {
  let codec: Codec | undefined;
  let text: TextFormat | undefined;
  const linked = (): Codec => codec ?? ([codec, text] = link(getType(), linker))[0];
  const fromJsonValue = (json: unknown, options?: ReadOptions): T => execute(linked().read, json, options, false);
  const fromJson = (json: string | Uint8Array, options?: ReadOptions): T =>
    execute(linked().read, parseInput(json, options?.maxSize, text?.parse, options?.maxDepth), options, true);
  // Stringifying is part of the run, so that what it throws becomes an issue.
  const writeText: Convert = (value, run) => {
    const json: unknown = linked().write(value, run, undefined, 0);
    if (run.issues.length) return undefined;
    // V8 takes its fast path only if the replacer is undefined. Null is not enough.
    return text ? text.stringify(json, run.indent) : JSON.stringify(json, undefined, run.indent);
  };
  return {
    get type() {
      return getType();
    },
    linker,
    fromJson,
    fromJsonValue,
    tryFromJson: capturing(fromJson),
    tryFromJsonValue: capturing(fromJsonValue),
    toJsonValue: (value, options): JsonValue => execute(linked().write, value, options, false),
    toJson: (value, options): string => linked().toText?.(value, options) ?? execute(writeText, value, options, true),
    "~standard": {
      version: 1,
      vendor: "modelwire",
      validate(json) {
        const result = capturing(fromJsonValue)(json);
        return result.ok ? { value: result.value } : { issues: result.error.issues };
      },
    },
    toString: () => `JsonAdapter<${getType()}>`,
  } as LinkedAdapter<T>;
};

/** What `typeAdapter<T>(registry)` compiles to. */
export const adapterOf = <T>(getType: Getter<any>, registry?: Registry): JsonAdapter<T> => {
  const linker = (registry as { linker?: Linker } | undefined)?.linker ?? plainLinker;
  return interned([linker, getType], () => createAdapter<T>(getType, linker));
};

const execute = (convert: Convert, value: unknown, options: CallOptions | undefined, owned: boolean): any => {
  const run: Run = {
    issues: [],
    maxIssues: options?.failFast ? 0 : (options?.maxIssues ?? 100),
    maxDepth: Math.max(options?.maxDepth ?? 1000, 0),
    owned,
    parsed: owned,
    shareInput: options?.shareInput,
    indent: options?.indent,
    coerce: options?.coerce,
    unknownKeys: options?.unknownKeys,
    omitNulls: options?.omitNulls,
  };
  try {
    const result: unknown = convert(value, run, undefined, 0);
    if (!run.issues.length) return result;
  } catch (cause) {
    threw(run, undefined, cause, "custom");
  }
  throw new JsonDataError(run.issues);
};

const capturing = <I, T>(
  read: (input: I, options?: ReadOptions) => T,
): ((input: I, options?: ReadOptions) => JsonResult<T>) => {
  return (input, options) => {
    try {
      return { ok: true, value: read(input, options) };
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      return { ok: false, error };
    }
  };
};
