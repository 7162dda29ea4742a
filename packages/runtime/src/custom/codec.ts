import { createAdapter, type Options } from "../adapter.js";
import { JsonError } from "../errors.js";
import { link } from "../link.js";
import type { Codec, Key, Linker, Run, TextFormat, Type } from "../protocol.js";
import { createRegistry } from "../registry/registry.js";
import { mismatch, report, threw } from "../report.js";
import { adopt } from "../trial.js";
import type { AdapterContext, AdapterDefinition, JsonAdapter } from "../types.js";

/** Runs a user's `decode` and `encode`. `next` is linked only if it is used, since there may be no such adapter. */
export function customCodec(definition: AdapterDefinition<any, any>, wire: Codec, next: Type, linker: Linker): Codec {
  let nextCodec: Codec | undefined;
  const linkNext = (): Codec => (nextCodec ??= link(next, linker)[0]);
  let activeRun: Run | undefined;
  let activeDepth = 0;
  const inherited = (): Options | undefined =>
    activeRun && {
      coerce: activeRun.coerce,
      unknownKeys: activeRun.unknownKeys,
      omitNulls: activeRun.omitNulls,
      maxIssues: activeRun.maxIssues,
      maxDepth: activeRun.maxDepth - activeDepth,
    };
  const context: AdapterContext<unknown> = {
    next: withOptions(
      createAdapter(() => next, linker),
      inherited,
    ),
    registry: linker.registry ?? createRegistry(),
    fail(message) {
      throw new JsonError([{ code: "custom", path: [], message }]);
    },
  };

  const call = (convert: () => unknown, run: Run, key: Key, depth: number): unknown => {
    if (run.maxDepth < 0) return undefined;
    const outerRun = activeRun;
    const outerDepth = activeDepth;
    activeRun = run;
    activeDepth = depth;
    try {
      return convert();
    } catch (cause) {
      // What another adapter found in this value are issues of this document. Its syntax errors are not.
      const isNested = cause instanceof JsonError && cause.issues.length > 0 && cause.issues[0]!.code !== "syntax";
      return isNested ? adopt(run, key, cause.issues) : threw(run, key, cause, "custom");
    } finally {
      activeRun = outerRun;
      activeDepth = outerDepth;
    }
  };

  return {
    read(json, run, key, depth, owner) {
      if (!definition.decode) return call(() => linkNext().read(json, run, key, depth, owner), run, key, depth);
      if (json === undefined) return next.nullable ? null : mismatch(run, key, json, "a value");
      const mark = run.issues.length;
      const checked: unknown = wire.read(json, run, key, depth, owner);
      if (run.issues.length > mark) return undefined;
      const value = call(() => definition.decode!(checked, context), run, key, depth);
      if (run.issues.length > mark) return undefined;
      if (value === null && !next.nullable) return report(run, key, "null", "the custom adapter returned null");
      return value === undefined && next.id !== "Optional"
        ? report(run, key, "custom", "the custom adapter returned nothing")
        : value;
    },
    write(value, run, key, depth) {
      if (!definition.encode) return call(() => linkNext().write(value, run, key, depth), run, key, depth);
      if (value === undefined && next.id !== "Optional") return mismatch(run, key, value, "a value");
      const mark = run.issues.length;
      const encoded = call(() => definition.encode!(value, context), run, key, depth);
      return run.issues.length > mark ? undefined : wire.write(encoded, run, key, depth);
    },
    text: textOf(next, linker),
    nullable: next.nullable,
    custom: true,
  };
}

/** The call's options, such as `coerce`, hold inside `context.next` too. */
function withOptions<T>(adapter: JsonAdapter<T>, inherited: () => Options | undefined): JsonAdapter<T> {
  const inheriting =
    <I, R>(method: (input: I, options?: Options) => R) =>
    (input: I, options?: Options): R =>
      method(input, { ...inherited(), ...options });
  return Object.assign(adapter, {
    fromJson: inheriting(adapter.fromJson),
    fromJsonValue: inheriting(adapter.fromJsonValue),
    tryFromJson: inheriting(adapter.tryFromJson),
    tryFromJsonValue: inheriting(adapter.tryFromJsonValue),
    toJson: inheriting(adapter.toJson),
    toJsonValue: inheriting(adapter.toJsonValue),
  });
}

/** The text format that a type needs, found without building anything. */
function textOf(root: Type, linker: Linker): TextFormat | undefined {
  const reached = new Set([root]);
  for (const type of reached) {
    if (type.text) return type.text;
    if (type.next) reached.add(type.next);
    for (const need of type.needs()) if (typeof need !== "function") reached.add(linker.choose(need));
  }
  return undefined;
}
