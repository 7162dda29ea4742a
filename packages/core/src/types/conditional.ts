// `A extends B ? X : Y`, also with `infer`.
import type * as t from "@babel/types";
import { problem } from "../diagnostics/problem.js";
import { someNode, walk } from "../parse/walk.js";
import type { TypeContext } from "./context.js";
import { obstacle, parameterName, siteIn, withArgument, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { isAssignable, relate } from "./relation/relate.js";
import { matchTemplate } from "./relation/template-holes.js";
import { every } from "./relation/verdict.js";
import { invalid, isKeyword, keyword, siteKey, typeParameter, union, type Ty } from "./ty.js";
import { absorbed, distribute } from "./unwrap.js";

export function evaluateConditional(cx: TypeContext, node: t.TSConditionalType, env: Environment): Ty {
  const parameter = parameterName(node.checkType, env);
  if (parameter === undefined) return decide(cx, node, env);
  const { type, constraint } = env.arguments.get(parameter)!;
  return distribute(cx, isKeyword(absorbed(type), "any", "unknown") ? absorbed(type) : type, (member) =>
    decide(cx, node, withArgument(env, parameter, member, constraint)),
  );
}

function decide(cx: TypeContext, node: t.TSConditionalType, env: Environment): Ty {
  const checked = evaluate(cx, node.checkType, env);
  const source = absorbed(checked);
  const undecided = (...operands: Ty[]): Ty => {
    const [site, what] = [siteIn(env, node), "whether one of these types extends the other"];
    const culprit = operands.find((ty) => ty.parameters.length > 0 || ty.kind === "invalid");
    return culprit ? obstacle(culprit, site, what) : invalid(problem("unsupported-type", site, what));
  };
  // Even `T extends unknown` must wait for its argument, which it may have to distribute over.
  if (source.kind === "parameter") return undecided(source);
  const bound = withInferred(cx, checked, node.extendsType, env);
  if (bound === "unknown") return undecided(source);
  if (bound === "no") return evaluate(cx, node.falseType, env);
  const target = absorbed(evaluate(cx, node.extendsType, bound));
  const branch = (holds: boolean): Ty =>
    holds ? evaluate(cx, node.trueType, bound) : evaluate(cx, node.falseType, env);
  if (isKeyword(source, "any") && target.kind !== "invalid" && !isKeyword(target, "unknown", "any"))
    return union([branch(true), branch(false)]);
  const { verdict } = relate(cx, source, target);
  return verdict === "unknown" ? undecided(source, target) : branch(verdict === "yes");
}

/** The environment with each `infer` of the pattern bound. "no" if the source cannot match, whatever they are. */
function withInferred(
  cx: TypeContext,
  source: Ty,
  pattern: t.TSType,
  env: Environment,
): Environment | "no" | "unknown" {
  const declared = new Map<string, t.TSTypeParameter>();
  const repeated = new Set<string>();
  walk(pattern, (node) => {
    if (node.type === "TSInferType" && declared.has(node.typeParameter.name)) repeated.add(node.typeParameter.name);
    if (node.type === "TSInferType") declared.set(node.typeParameter.name, node.typeParameter);
    return node.type !== "TSConditionalType";
  });
  if (declared.size === 0) return env;
  const variables = Array.from(declared, ([name, node]) => typeParameter(name, `infer ${siteKey(siteIn(env, node))}`));
  const open = variables.reduce((outer, variable) => withArgument(outer, variable.name, variable), env);
  const template = pattern.type === "TSLiteralType" ? (pattern.literal as t.TemplateLiteral) : undefined;
  const holes = template?.expressions.map((hole) => evaluate(cx, hole, open));
  const { verdict, inferred } = holes
    ? matchTemplate(cx, source, template!, holes)
    : relate(cx, source, evaluate(cx, pattern, open), variables);
  // `infer N extends number` turns the text into a value.
  const converts = ({ constraint }: t.TSTypeParameter): boolean =>
    !!constraint && !isAssignable(cx, evaluate(cx, constraint, open), keyword("string"));
  if (holes && verdict !== "no" && [...declared.values()].some(converts)) return "unknown";
  if (holes?.some((hole) => hole.parameters.some((one) => !variables.includes(one)))) return "unknown";
  if (verdict === "no") return verdict;
  let bound = env;
  for (const { key, name } of variables) {
    const candidates = inferred.get(key) ?? [];
    // Whether several candidates make a union or an intersection depends on where they stand.
    const isAmbiguous = repeated.has(name) && someNode(pattern, ({ type }) => /Function|Method|Constructor/.test(type));
    if (verdict === "unknown" || candidates.length === 0 || isAmbiguous) return "unknown";
    bound = withArgument(bound, name, union(candidates), declared.get(name)!.constraint);
  }
  const isWithin = every([...declared], ([name, { constraint }]) =>
    constraint ? relate(cx, bound.arguments.get(name)!.type, evaluate(cx, constraint, bound)).verdict : "yes",
  );
  return isWithin === "yes" ? bound : isWithin;
}
