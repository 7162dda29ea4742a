// A type of the checker to one of ours. At every named declaration it returns to the syntax.
import type * as t from "@babel/types";
import { contains, problem, siteOf, type Site } from "../../diagnostics/problem.js";
import type { CheckedDeclaration, CheckedName, CheckedType } from "../../project/checker.js";
import { bindingsIn, bindingsNamed, type Binding } from "../../resolve/scope.js";
import type { TypeContext } from "../context.js";
import { instantiate, openInstance, typeDeclaration } from "../declarations.js";
import { intersection } from "../intersection.js";
import { builtinType } from "../names.js";
import { changeCase, templateOf } from "../templates.js";
import { invalid, keyword, literal, measure, opaque, siteKey, tuple, union, withReadonly } from "../ty.js";
import type { LiteralTy, Ty } from "../ty.js";
import { without } from "../unwrap.js";
import { checkedObject } from "./members.js";
import { withTwin } from "./twins.js";

/** One question to the checker. `site` is the syntax that was asked about. */
export interface Answer {
  cx: TypeContext;
  site: Site;
  generation: number;
}

/** `isRoot`: it is the type that was asked about, rather than a part of that. */
export function fromChecker(answer: Answer, type: CheckedType, isRoot = false): Ty {
  const { cx, site, generation } = answer;
  const convert = (): Ty => {
    // Reading the session ties this result to it.
    cx.cache.get("checker", "");
    const structural = (): Ty => ofStructure(answer, type);
    for (const name of type.names()) {
      const named = ofName(answer, name, isRoot);
      // The checker's view still backs what the syntax cannot work out.
      if (named) return withTwin(cx, named, { file: site.file, type: structural });
    }
    return structural();
  };
  // Arrays and unions are converted at once, so one that holds itself needs an alias to refer to.
  const key = `checked ${generation} ${siteKey(site)} ${type.id} ${isRoot}`;
  const declared = { name: "recursive", site, arguments: [], description: () => undefined };
  const itself = (): Ty => ({
    kind: "alias",
    declared,
    ...measure(`self ${key}`),
    target: () => fromChecker(answer, type, isRoot),
  });
  return cx.cache.memo("converted", key, convert, itself);
}

function ofName(
  answer: Answer,
  { declaration, arguments: given, isAlias }: CheckedName,
  isRoot: boolean,
): Ty | undefined {
  const { cx, site } = answer;
  const types = (): Ty[] => given.map((argument) => fromChecker(answer, argument));
  const isEngines = declaration.path === undefined || declaration.path.includes("/@types/node/");
  const builtin = isEngines && !isAlias ? builtinType(cx, declaration.name, types, site) : undefined;
  if (builtin || declaration.path === undefined) return builtin;
  const binding = bindingOf(cx, declaration);
  const written = binding && typeDeclaration(binding);
  if (!written) return undefined;
  // A declaration cannot be its own answer, and a package's generic helper is what could not be followed.
  const isItself =
    contains(siteOf(written.scope.file, written.node), site) &&
    isRoot &&
    (isAlias || site.start === (written.node as t.ClassDeclaration).id?.start);
  const isHelper = isAlias && given.length > 0 && written.scope.file.isDeclaration;
  return isItself || isHelper ? undefined : instantiate(cx, binding, types(), site);
}

function bindingOf(cx: TypeContext, { path, name, end }: CheckedDeclaration): Binding | undefined {
  const isMeant = (binding: Binding): boolean =>
    binding.declarations.some(({ node, statement }) => node.end === end || statement.end === end);
  return bindingsNamed(cx.sources.of(cx.project.canonical(path!)), name).find(isMeant);
}

function ofStructure(answer: Answer, type: CheckedType): Ty {
  const { cx, site, generation } = answer;
  const inner = (part: CheckedType): Ty => fromChecker(answer, part);
  const structure = type.structure();
  switch (structure.kind) {
    case "keyword":
      return keyword(structure.name);
    case "literal":
      return (structure.member && enumMemberOf(cx, structure.member)) ?? literal(structure.value);
    case "union": {
      const members = structure.types.map(inner);
      const booleans = members.filter((member) => member.key === "true" || member.key === "false");
      return union(
        booleans.length < 2
          ? members
          : members.map((member) => (booleans.includes(member) ? keyword("boolean") : member)),
      );
    }
    case "intersection":
      return intersection(cx, structure.types.map(inner), site);
    case "tuple": {
      const elements = structure.elements.map(({ type: element, form }) => ({
        form,
        type: form === "optional" ? without(cx, inner(element), "undefined") : inner(element),
      }));
      return withReadonly(tuple(elements), structure.isReadonly);
    }
    case "template":
      return templateOf(structure.texts, structure.holes.map(inner), site);
    case "case":
      return changeCase(cx, structure.name, inner(structure.type), site);
    case "object":
      return checkedObject(answer, `${generation} ${type.id}`, structure.members);
    case "symbol":
      return opaque("symbol", site, {});
    case "function":
      return opaque("foreign", site, { name: "Function", arguments: [] });
    case "error":
      return invalid(problem("checker-error", site));
    default:
      return invalid(problem("no-json-form", site, "A type that depends on a type parameter"));
  }
}

function enumMemberOf(cx: TypeContext, { path, name, end }: CheckedDeclaration): Ty | undefined {
  if (path === undefined) return undefined;
  for (const binding of bindingsIn(cx.sources.of(cx.project.canonical(path)))) {
    if (
      !binding.declarations.some(
        ({ node }) => node.type === "TSEnumDeclaration" && node.start! < end && end < node.end!,
      )
    )
      continue;
    const whole = openInstance(cx, binding);
    return whole.kind === "enum"
      ? whole.members().find((member) => (member as LiteralTy).member?.name === name)
      : undefined;
  }
  return undefined;
}
