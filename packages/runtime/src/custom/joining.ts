// An adapter that a custom adapter calls carries on the outer call: with its options, its depth and its limits.
import { createAdapter, type LinkedAdapter } from "../adapters/adapter.js";
import type { Codec, Convert, Getter, Linker, Owner, Run, Type } from "../contract/protocol.js";
import { pinnedOf, variantOf } from "../adapters/type.js";

export type OuterCall = readonly [run: Run, depth: number, owner: Owner];

/** The call whose custom adapter is running its `decode` or `encode` now, if there is one. */
export let outerCall: OuterCall | undefined;

/** Gives the previous one, which the caller must put back. */
export function swapOuterCall(next: OuterCall | undefined): OuterCall | undefined {
  const previous = outerCall;
  outerCall = next;
  return previous;
}

/** @param sharesOwner It reads the same object as the custom adapter, so it must know of a label's key in there. */
export function joiningAdapter(getType: Getter<Type>, linker: Linker, sharesOwner?: boolean): LinkedAdapter {
  const join =
    (target: Codec, isReading: boolean): Convert =>
    (value, run, key, depth) => {
      const outer = swapOuterCall(undefined);
      if (outer) inherit(run, outer[0]);
      try {
        const owner = sharesOwner ? outer?.[2] : undefined;
        return (isReading ? target.read : target.write)(value, run, key, outer?.[1] ?? depth, owner);
      } finally {
        swapOuterCall(outer);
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
