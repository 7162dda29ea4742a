// Runs the user's `decode` and `encode`.
import { JsonError } from "../contract/errors.js";
import { link } from "../adapters/link.js";
import type { Codec, Key, Linker, Owner, Run, TextFormat, Type } from "../contract/protocol.js";
import { mismatch, report, threw } from "../issues/report.js";
import { adopt } from "../issues/trial.js";
import type { AdapterContext, AdapterDefinition, Registry } from "../contract/public-types.js";
import { joiningAdapter, swapOuterCall } from "./joining.js";

type Step = (value: any, context: AdapterContext<unknown>) => unknown;

/** `next` is linked only if it is used, since there may be no such adapter. */
export function customCodec(
  definition: AdapterDefinition<any, any>,
  wire: Codec,
  next: Type,
  linker: Linker,
  registry: Registry,
): Codec {
  const { decode, encode } = definition;
  const text = textOf(next, linker);
  const nextCodec = lazyCodec(next, linker);
  const context: AdapterContext<unknown> = {
    next: joiningAdapter(() => next, linker, true),
    registry,
    fail(message) {
      throw new JsonError([{ code: "custom", path: [], message }]);
    },
  };

  const call = (step: Step, value: unknown, run: Run, key: Key, depth: number, owner?: Owner): unknown => {
    if (run.maxDepth < 0) return undefined;
    const outer = swapOuterCall([run, depth, owner]);
    try {
      return step.call(definition, value, context);
    } catch (cause) {
      // The issues of an adapter that the user called belong to this document. A syntax error is about some other text.
      const isNested = cause instanceof JsonError && cause.issues.length > 0 && cause.issues[0]!.code !== "syntax";
      return isNested ? adopt(run, key, cause.issues) : threw(run, key, cause, "custom");
    } finally {
      swapOuterCall(outer);
    }
  };

  return {
    read: decode
      ? (json, run, key, depth, owner) => {
          if (json === undefined) return next.nullable ? null : mismatch(run, key, json, "a value");
          const { parsed, issues } = run;
          const mark = issues.length;
          // Keeps `unknown` from rounding long integers, since `next` may read them as bigints.
          if (text) run.parsed = false;
          const checked: unknown = wire.read(json, run, key, depth, owner);
          run.parsed = parsed;
          const value = issues.length > mark ? undefined : call(decode, checked, run, key, depth, owner);
          if (issues.length > mark) return undefined;
          if (value === null && !next.nullable) return report(run, key, "null", "the custom adapter returned null");
          return value === undefined && next.id !== "Optional"
            ? report(run, key, "custom", "the custom adapter returned nothing")
            : value;
        }
      : nextCodec.read,
    write: encode
      ? (value, run, key, depth) => {
          if (value === undefined) return mismatch(run, key, value, "a value");
          const mark = run.issues.length;
          const encoded = call(encode, value, run, key, depth);
          return run.issues.length > mark ? undefined : wire.write(encoded, run, key, depth);
        }
      : nextCodec.write,
    text,
    nullable: next.nullable,
    custom: true,
  };
}

/** A codec that is linked on its first use. If that fails, it is an issue of the value. */
export function lazyCodec(type: Type, linker: Linker): Codec {
  let codec: Codec | undefined;
  const build = (run: Run, key: Key): Codec | undefined => {
    try {
      return (codec ??= link(type, linker)[0]);
    } catch (cause) {
      return threw(run, key, cause, "custom");
    }
  };
  return {
    read: (json, run, key, depth, owner) => build(run, key)?.read(json, run, key, depth, owner),
    write: (value, run, key, depth) => build(run, key)?.write(value, run, key, depth),
  };
}

/** The text format that a type needs, found without building anything. A factory's adapter may read the type's arguments. */
function textOf(root: Type, linker: Linker): TextFormat | undefined {
  const reached = new Set([root]);
  for (const type of reached) {
    if (type.text) return type.text;
    if (type.next) reached.add(type.next);
    for (const part of [...type.needs(), ...type.typeArguments])
      if (typeof part !== "function") reached.add(linker.choose(part));
  }
  return undefined;
}
