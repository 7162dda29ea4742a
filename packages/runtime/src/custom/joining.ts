// An adapter that a custom adapter calls carries on the outer call: with its options, its depth and its limits.
import { createAdapter, type LinkedAdapter } from "../adapter.js";
import type { Codec, Convert, Getter, Linker, Owner, Run, Type } from "../protocol.js";
import { pinnedOf, variantOf } from "../type.js";

export type Position = readonly [run: Run, depth: number, owner: Owner];

/** Where the value sits whose `decode` or `encode` is running. */
export let position: Position | undefined;

/** Gives the position before, which the caller must put back. */
export function moveTo(next: Position | undefined): Position | undefined {
  const previous = position;
  position = next;
  return previous;
}

/** @param sharesOwner It reads the very object that the custom adapter was given, which may hold a union's label. */
export function joiningAdapter(getType: Getter<Type>, linker: Linker, sharesOwner?: boolean): LinkedAdapter {
  const join =
    (target: Codec, isReading: boolean): Convert =>
    (value, run, key, depth) => {
      const outer = moveTo(undefined);
      if (outer) inherit(run, outer[0]);
      try {
        const owner = sharesOwner ? outer?.[2] : undefined;
        return (isReading ? target.read : target.write)(value, run, key, outer?.[1] ?? depth, owner);
      } finally {
        moveTo(outer);
      }
    };
  let type: Type | undefined;
  const joined = (served: Type): Type =>
    variantOf(served, {
      isPinned: true,
      needs: () => [pinnedOf(linker.choose(served, true))],
      create: (target: Codec) => ({ read: join(target, true), write: join(target, false) }),
    });
  return createAdapter(() => (type ??= joined(getType())), linker);
}

function inherit(run: Run, outer: Run): void {
  run.coerce ??= outer.coerce;
  run.shareInput ??= outer.shareInput;
  run.unknownKeys ??= outer.unknownKeys;
  run.omitNulls ??= outer.omitNulls;
  run.maxIssues &&= outer.maxIssues;
  run.maxDepth = outer.maxDepth;
  run.unionMemo = outer.unionMemo;
}
