// Whether one type extends another, and what the type parameters in them must be for that.
// Where TypeScript's answer would take rules that are not written here, the verdict is "unknown".
import type { TypeContext } from "../context.js";
import { declarationKey } from "../declarations.js";
import { declaredOf, isKeyword, keyword, type ParameterTy, type Ty } from "../ty.js";
import { absorbed, alternatives, bare, constituents, distribute } from "../unwrap.js";
import { toBuiltIn } from "./built-ins.js";
import { toFunction } from "./functions.js";
import { toObject, toSeveral } from "./objects.js";
import { isScalar, toScalar } from "./scalars.js";
import { allOfThese, every, some, verdictOf, type Check, type Verdict } from "./verdict.js";

export interface Relation {
  verdict: Verdict;
  /** The types that each variable met, by its key. */
  inferred: Map<string, Ty[]>;
}

/** `variables` may stand in either type. Each takes whatever it meets in the other. */
export function relate(cx: TypeContext, source: Ty, target: Ty, variables: readonly ParameterTy[] = []): Relation {
  const comparison = new Comparison(cx, variables);
  const verdict = comparison.check(source, target);
  const inferred = new Map<string, Ty[]>();
  for (const [key, type] of comparison.candidates) inferred.set(key, [...(inferred.get(key) ?? []), type]);
  return { verdict, inferred };
}

/** False also where that is unknown. */
export function isAssignable(cx: TypeContext, source: Ty, target: Ty): boolean {
  return new Comparison(cx, []).check(source, target) === "yes";
}

const isUnion = (ty: Ty): boolean => ty.kind === "union" || ty.kind === "enum" || ty.key === "boolean";

class Comparison {
  readonly candidates: [variable: string, type: Ty][] = [];
  /** A pair counts as related while it is being compared, so that recursive types come to an end. */
  readonly #verdicts = new Map<string, Verdict>();
  /** The pairs whose "yes" may rest on such an assumption, oldest first. */
  readonly #assumed: string[] = [];

  constructor(
    private readonly cx: TypeContext,
    private readonly variables: readonly ParameterTy[],
  ) {}

  readonly check: Check = (from, to) => {
    const [source, target] = [absorbed(from), absorbed(to)];
    if (this.#isVariable(target) || this.#isVariable(source)) {
      this.candidates.push(this.#isVariable(target) ? [target.key, from] : [source.key, to]);
      return "yes";
    }
    if (source.key === target.key || isKeyword(target, "unknown", "any") || isKeyword(source, "never")) return "yes";
    if ([source, target].some(({ kind }) => kind === "parameter" || kind === "invalid")) return "unknown";
    if (isKeyword(source, "any")) return verdictOf(alternatives(target).length > 0);
    if (isScalar(source) && isScalar(target) && !isUnion(source) && !isUnion(target)) return toScalar(source, target);
    return this.cx.budget.spend(
      () => this.#checkOnce(source, target),
      () => "unknown",
    );
  };

  #isVariable(ty: Ty): boolean {
    return ty.kind === "parameter" && this.variables.some(({ key }) => key === ty.key);
  }

  #hasVariable(ty: Ty): boolean {
    return ty.parameters.some((parameter) => this.#isVariable(parameter));
  }

  #checkOnce(source: Ty, target: Ty): Verdict {
    const pair = `${source.key} ${target.key}`;
    const known = this.#verdicts.get(pair);
    if (known) return known;
    const [assumed, found] = [this.#assumed.length, this.candidates.length];
    this.#verdicts.set(pair, "yes");
    this.#assumed.push(pair);
    const verdict = this.#compare(source, target);
    if (verdict !== "yes") for (const doubted of this.#assumed.splice(assumed)) this.#verdicts.delete(doubted);
    if (verdict === "no") this.candidates.length = found;
    this.#verdicts.set(pair, verdict);
    return verdict;
  }

  #compare(source: Ty, target: Ty): Verdict {
    const { cx, check } = this;
    if (isUnion(source) || isUnion(target)) return this.#betweenUnions(source, target);
    if (target.kind === "brand") {
      const toBrand = (brand: Ty): Verdict => toObject(cx, check, source, bare(brand), false);
      return allOfThese(
        () => check(source, target.base),
        () => every(target.brands, toBrand),
      );
    }
    if (source.kind === "brand" && target.kind !== "object")
      return some([source.base, ...source.brands], (part) => check(part, target));
    if (this.#matchesByArguments(source, target)) return "yes";
    if (target.kind === "object" || target.kind === "class") return toObject(cx, check, source, target);
    if (target.kind === "function") return toFunction(cx, check, source, target);
    if (isScalar(target) || target.kind === "symbol") return toScalar(source, target);
    return toBuiltIn(cx, check, source, target);
  }

  /** Two instantiations of one declaration are alike if each argument is the same, `any`, or holds a variable. */
  #matchesByArguments(source: Ty, target: Ty): boolean {
    const [own, other] = [declaredOf(source), declaredOf(target)];
    if (!own?.binding || !other?.binding || declarationKey(own.binding) !== declarationKey(other.binding)) return false;
    const found = this.candidates.length;
    const isAlike = own.arguments.every((given, index) => {
      const pair = [given, other.arguments[index]!] as const;
      if (pair.some((ty) => this.#hasVariable(ty))) return this.check(...pair) === "yes";
      const [a, b] = pair.map(absorbed) as [Ty, Ty];
      return (
        a.key === b.key || ([a, b].some((ty) => isKeyword(ty, "any")) && ![a, b].some((ty) => isKeyword(ty, "never")))
      );
    });
    if (!isAlike) this.candidates.length = found;
    return isAlike;
  }

  #betweenUnions(source: Ty, target: Ty): Verdict {
    const [sources, targets] = [constituents(source), constituents(target)];
    const keysOf = (members: Ty[]): Set<string> => new Set(members.map((member) => bare(member).key));
    const [sourceKeys, targetKeys] = [keysOf(sources), keysOf(targets)];
    // In `T | null` against `User | null`, the variable takes what the other members leave.
    const rest = (whole: Ty, matched: Set<string>): Ty =>
      distribute(this.cx, whole, (member) => (matched.has(bare(member).key) ? keyword("never") : member));
    const left = sources.filter((member) => !targetKeys.has(bare(member).key));
    if (left.length === 1 && this.#isVariable(bare(left[0]!))) return this.check(left[0]!, rest(target, sourceKeys));
    const open = targets.filter((member) => this.#hasVariable(member));
    if (open.some((member) => this.#isVariable(bare(member))))
      return open.length === 1 && left.length > 0 ? this.check(rest(source, targetKeys), open[0]!) : "unknown";
    return every(left, (member) => {
      const verdict = some(targets, (wanted) => this.check(member, wanted));
      return verdict === "no" ? toSeveral(this.cx, this.check, bare(member), targets.map(bare)) : verdict;
    });
  }
}
