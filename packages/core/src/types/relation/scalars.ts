import { OBJECT_MEMBERS } from "../../basics/engine.js";
import { flagsOfTemplate } from "../../basics/literals.js";
import { isKeyword, type Keyword, type LiteralTy, type Ty } from "../ty.js";
import { verdictOf, type Verdict } from "./verdict.js";

export function isScalar(ty: Ty): boolean {
  return ty.kind === "keyword" || ty.kind === "literal" || ty.kind === "template";
}

/** Whether a value of the type may be null or undefined. */
export function mayBeNullish(ty: Ty): boolean {
  return isKeyword(ty, "null", "undefined", "unknown");
}

/** The target is a keyword, a literal, a template or a symbol. */
export function toScalar(source: Ty, target: Ty): Verdict {
  if (isKeyword(target, "never")) return source.kind === "object" && source.form === "intersection" ? "unknown" : "no";
  if (mayBeNullish(source) || mayBeNullish(target))
    return verdictOf(source.key === "undefined" && target.key === "void");
  if (target.key === "Object") {
    const isPlain = source.kind !== "object" || !source.shape().members.some(({ name }) => OBJECT_MEMBERS.has(name));
    return isPlain ? "yes" : "unknown";
  }
  if (isBox(source) || isBox(target)) return "unknown";
  if (target.key === "object")
    return verdictOf(source.key === "Object" || !(isScalar(source) || source.kind === "symbol"));
  if (target.kind === "symbol") return source.kind !== "symbol" ? "no" : target.isUnique ? "unknown" : "yes";
  const value = source.kind === "literal" ? source.value : undefined;
  if (target.kind === "template") {
    if (source.kind === "template" || (source as LiteralTy).member?.enum) return "unknown";
    return verdictOf(
      typeof value === "string" && new RegExp(target.pattern, flagsOfTemplate(target.pattern)).test(value),
    );
  }
  if (target.kind === "literal") {
    const [from, to] = [(source as LiteralTy).member?.enum, target.member?.enum];
    if (!to) return verdictOf(value === target.value);
    // Two enums of one name can stand for each other.
    if (from)
      return value === target.value && (from.key === to.key || from.declared.name === to.declared.name)
        ? "unknown"
        : "no";
    return verdictOf(typeof target.value === "number" && (value === target.value || isKeyword(source, "number")));
  }
  const kind = source.kind === "keyword" ? source.name : source.kind === "template" ? "string" : typeof value;
  return verdictOf(isKeyword(target, kind as Keyword));
}

/** `String`, `Number` or `Boolean`. */
export function isBox(ty: Ty): boolean {
  return ty.kind === "keyword" && /^[SNB]/.test(ty.key);
}
