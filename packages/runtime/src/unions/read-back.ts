// For unions in which one member's JSON can be read by another: what is written must come back as the same value.
import type { Codec, Convert, Key, Run } from "../contract/protocol.js";
import { report } from "../issues/report.js";
import { adopt, trialOf } from "../issues/trial.js";
import { choosing, MANY, type Attempts, type Memo } from "./attempts.js";
import { candidatesFor, writeWithBest, type Written } from "./best-writer.js";
import { differenceOf } from "./difference.js";
import type { Candidate, Member } from "./members.js";
import { unionCodec } from "./untagged.js";

/** @param doubtful The indexes of the members whose JSON another member may take. */
export function ambiguousUnionCodec(expected: string, members: readonly Member[], doubtful: readonly number[]): Codec {
  const union = unionCodec(expected, members);
  const doubtfulMembers = new Set(doubtful.map((index) => members[index]));
  const nullKeepers = new Map(members.map((member) => [member, keepingNulls(member[0])]));

  function* writeChecked(candidates: Candidate[], value: unknown, run: Run, key: Key, depth: number): Attempts {
    const memo: Memo = run.unionMemo ?? new Map();
    const options: Written[] = [];
    if (candidates.length === 1) {
      const [, member] = candidates[0]!;
      const [json, issues] = yield [member[0].write, memo, MANY];
      if (issues.length) return adopt(run, key, issues);
      options.push([json, member]);
    } else if ((yield* writeWithBest(expected, candidates, value, run, key, memo, options)) === undefined)
      return undefined;

    const differenceAfter = (codec: Codec, json: unknown): number | undefined => {
      const trial = trialOf(run);
      trial.unionMemo = memo;
      trial.parsed = false;
      const copy: unknown = codec.read(json, trial, undefined, depth);
      return trial.issues.length ? undefined : differenceOf(value, copy, memo);
    };
    let chosen = faithful(options, union, differenceAfter);
    // A null that `omitNulls` left out may be all that tells the members apart.
    if (!chosen && typeof value === "object") {
      const withNulls: Written[] = [];
      for (const [, member] of options) {
        const [json, issues] = yield [nullKeepers.get(member)!, memo];
        if (!issues.length) withNulls.push([json, member]);
      }
      chosen = faithful(withNulls, union, differenceAfter);
    }
    if (chosen) return chosen[0];
    return report(
      run,
      key,
      "union",
      `it would be read back as another member of ${expected}; tell them apart by a label`,
    );
  }

  return {
    read: union.read,
    write: choosing((value, run, key, depth) => {
      const candidates = candidatesFor(value, members);
      if (candidates.length === 1 && !doubtfulMembers.has(candidates[0]![1])) return candidates[0]![1][0].write;
      if (candidates.length === 1 && typeof value !== "object") {
        // Most strings come back as they are, which shows without the work for the general case.
        const trial = trialOf(run);
        const json: unknown = candidates[0]![1][0].write(value, trial, undefined, depth);
        if (!trial.issues.length && union.read(json, trial, undefined, depth) === value) return () => json;
      }
      return candidates.length ? writeChecked(candidates, value, run, key, depth) : union.write;
    }),
  };
}

/**
 * The first JSON that the union reads back as well as any member reads back its own. That need not be exact: a member
 * leaves out undeclared and ignored properties. `differenceAfter` gives undefined if reading fails.
 */
function faithful(
  options: readonly Written[],
  union: Codec,
  differenceAfter: (codec: Codec, json: unknown) => number | undefined,
): Written | undefined {
  const differences: (number | undefined)[] = [];
  for (const option of options) {
    differences.push(differenceAfter(union, option[0]));
    if (differences.at(-1) === 0) return option;
  }
  const own = options.flatMap(([json, [codec]]) => differenceAfter(codec, json) ?? []);
  const unavoidable = own.length ? Math.min(...own) : 0;
  // Constraints are checked on reading alone, so JSON that no member reads is written as anywhere else.
  return options.find((_, index) => differences[index]! <= unavoidable) ?? options[differences.indexOf(undefined)];
}

function keepingNulls(codec: Codec): Convert {
  return (value, trial, key, depth) => {
    trial.omitNulls = false;
    return codec.write(value, trial, key, depth);
  };
}
