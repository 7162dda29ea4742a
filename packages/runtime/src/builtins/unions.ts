// Unions that no label tells apart.
import { describe, formatIssue } from "../errors.js";
import { getOwn, type Entries } from "../objects.js";
import type { Codec, Convert, Key, Owner, PendingIssue, Run } from "../protocol.js";
import { mismatch, report } from "../report.js";
import { adopt, trialOf } from "../trial.js";

/** What the build knows of an object member's keys. Without `known`, it takes every key. */
type Shape = readonly [
  required: readonly (readonly string[])[],
  literals: readonly (readonly [key: string, ...wires: unknown[]])[],
  known?: readonly string[],
];

/** `fit` rates a value that is to be written: 0 for "not mine", else the higher the better. */
export type UnionMember = readonly [codec: Codec, kinds: readonly string[], fit: (value: any) => number, shape?: Shape];

/** `members` come narrowest first. `expected` names them for messages. */
export function unionCodec(expected: string, members: readonly UnionMember[]): Codec {
  const fail = (run: Run, key: Key, reason: string, cause?: unknown): undefined =>
    report(run, key, "union", `expected ${expected}; the nearest fails at ${reason}`, cause);

  const tryEach = (converts: Convert[], value: unknown, run: Run, key: Key, depth: number, owner?: Owner): unknown => {
    if (converts.length === 1) return converts[0]!(value, run, key, depth, owner);
    let nearest: PendingIssue | undefined;
    for (const convert of converts) {
      if (run.maxDepth < 0) return undefined;
      const [result, [issue]] = attempt(convert, value, run, depth, owner);
      if (!issue) return result;
      if (issue.code === "limit") return adopt(run, key, [issue]);
      if (!nearest || issue.path.length > nearest.path.length) nearest = issue;
    }
    return fail(run, key, formatIssue(nearest!), nearest!.cause);
  };

  return {
    read(json, run, key, depth, owner) {
      if (json === undefined) return mismatch(run, key, json, expected);
      const kind = kindOf(json);
      let candidates = members.filter(([codec, kinds]) => codec.custom || kinds.includes(kind));
      if (!candidates.length && run.coerce && typeof json !== "object")
        candidates = members.filter(([, , , shape]) => !shape);
      if (!candidates.length) return mismatch(run, key, json, expected, "union");
      if (kind === "object" && candidates.length > 1) {
        const ranked = best(candidates, (member) => 1 + keysUsed(json, member));
        candidates = ranked.filter((member) => !obstacle(json, member));
        if (!candidates.length)
          return fail(run, key, obstacle(json, best(ranked, (member) => (wrongLiteral(json, member) ? 1 : 2))[0]!)!);
      }
      return tryEach(
        candidates.map(([codec]) => codec.read),
        json,
        run,
        key,
        depth,
        owner,
      );
    },
    write(value, run, key, depth) {
      const candidates = best(members, ([, , fit]) => fit(value));
      if (!candidates.length) return mismatch(run, key, value, expected, "union");
      return tryEach(
        candidates.map(([codec]) => codec.write),
        value,
        run,
        key,
        depth,
      );
    },
  };
}

/** A member meets an object once, however many outer members lead to it: nested unions stay linear. */
function attempt(convert: Convert, value: unknown, run: Run, depth: number, owner: Owner): [unknown, PendingIssue[]] {
  const memo = (run.unionMemo ??= new Map());
  const isRemembered = typeof value === "object" && !owner;
  let outcome = isRemembered ? memo.get(convert)?.get(value) : undefined;
  if (outcome) return outcome;
  const trial = trialOf(run);
  const claimed = owner instanceof Set ? new Set(owner) : undefined;
  outcome = [convert(value, trial, undefined, depth, claimed ?? owner), trial.issues];
  if (claimed && !trial.issues.length) for (const key of claimed) (owner as Set<string>).add(key);
  if (isRemembered) memo.set(convert, (memo.get(convert) ?? new Map()).set(value, outcome));
  return outcome;
}

function best(members: readonly UnionMember[], rate: (member: UnionMember) => number): UnionMember[] {
  return members
    .map((member) => [rate(member), member] as const)
    .filter(([rating]) => rating > 0)
    .sort(([a], [b]) => b - a)
    .map(([, member]) => member);
}

function kindOf(json: unknown): string {
  if (json === null) return "null";
  return Array.isArray(json) ? "array" : typeof json === "bigint" ? "number" : typeof json;
}

function keysUsed(json: Entries, [codec, , , shape]: UnionMember): number {
  const known = codec.custom ? [] : shape?.[2];
  return known ? known.filter((key) => getOwn(json, key) !== undefined).length : Object.keys(json).length;
}

/** Why the object cannot be this member, as far as that shows without running the user's code. */
function obstacle(json: Entries, member: UnionMember): string | undefined {
  const [codec, , , shape] = member;
  if (codec.custom) return undefined;
  const absent = shape?.[0].find((keys) => keys.every((key) => getOwn(json, key) === undefined));
  return (
    wrongLiteral(json, member) ??
    (absent && formatIssue({ code: "missing", path: [absent[0]!], message: "required, but absent" }))
  );
}

function wrongLiteral(json: Entries, [, , , shape]: UnionMember): string | undefined {
  for (const [key, ...wires] of shape?.[1] ?? []) {
    const found = getOwn(json, key);
    if (found === undefined || wires.includes(found)) continue;
    return formatIssue({
      code: "enum",
      path: [key],
      message: `expected ${wires.map(describe).join(" or ")}, got ${describe(found)}`,
    });
  }
  return undefined;
}

// What generated `fit` functions are made of.

/** A class beats any shape, and a subclass beats its base. */
export function fitOfInstance(value: unknown, model: Function): number {
  if (!(value instanceof model)) return 0;
  let distance = 0;
  for (
    let prototype = Object.getPrototypeOf(value);
    prototype !== model.prototype;
    prototype = Object.getPrototypeOf(prototype)
  )
    distance++;
  return Number.MAX_SAFE_INTEGER - distance;
}

export function isRecord(value: unknown): value is Entries {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function fitOfProperties(...properties: unknown[]): number {
  return 1 + properties.filter((property) => property !== undefined).length;
}

export function fitOfRecord(value: unknown): number {
  return isRecord(value) ? 1 + Object.keys(value).length : 0;
}
