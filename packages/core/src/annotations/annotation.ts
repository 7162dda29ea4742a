// Reads the decorators and the `@json` tag of one declaration into its options.
import type * as t from "@babel/types";
import { closest } from "../diagnostics/closest.js";
import { contains, problem, siteOf, type Problem, type Site } from "../diagnostics/problem.js";
import { CONSTRAINT_NAMES, type ConstraintName } from "../model/constraints.js";
import type { ValueRef } from "../model/model.js";
import type { Rule } from "../model/rules.js";
import { jsonTagOf } from "../parse/doc-comments.js";
import type { SourceFile } from "../parse/source-file.js";
import { decoratorsOf, withoutTypeSyntax } from "../parse/syntax.js";
import { constantOf, entriesOf, follow, type Expression } from "../resolve/constants.js";
import type { Scope } from "../resolve/scope.js";
import { hiddenName, hiddenValue } from "../resolve/values.js";
import type { TypeContext } from "../types/context.js";
import type { Written } from "../types/ty.js";
import { recognise, type OurDecorator } from "./decorators.js";
import type { AdapterOption, Subject } from "./options.js";

/** An expression of a decorator, which moves into a hidden getter. */
export interface Exposure {
  node: t.Node;
  value: ValueRef;
}

export interface Annotation<Options> {
  /** Undefined if the declaration has no annotation. */
  site?: Site;
  options: Options;
  problems: Problem[];
  /** Ours, to be erased. */
  decorators: t.Decorator[];
  exposures: Exposure[];
}

export interface Annotatable {
  node: t.Node;
  statement?: t.Node;
  scope: Scope;
  /** Names it within its file, the same after an edit elsewhere. */
  path: string[];
}

const PLACES: Record<string, string> = {
  JsonClass: "a class",
  Json: "an instance field, a constructor's parameter, or an accessor that has a setter",
  JsonConstructor: "a static method",
};

export function misplaced(name: string, site: Site): Problem {
  return problem("misplaced-annotation", site, `@${name}`, PLACES[name]!);
}

function emptyAnnotation<Options>(): Annotation<Options> {
  return { site: undefined, options: {} as Options, problems: [], decorators: [], exposures: [] };
}

const NO_ANNOTATION = emptyAnnotation();

/** One object serves all that have none, so it must not be changed. */
export function noAnnotation<Options>(): Annotation<Options> {
  return NO_ANNOTATION as Annotation<Options>;
}

export function mayBeAnnotated(file: SourceFile, node: t.Node): boolean {
  return file.hasTags || allDecoratorsOf(node).length > 0;
}

function allDecoratorsOf(node: t.Node): readonly t.Decorator[] {
  const inner = node.type === "TSParameterProperty" ? decoratorsOf(node.parameter) : undefined;
  return inner?.length ? [...decoratorsOf(node), ...inner] : decoratorsOf(node);
}

export function annotationOf<Options>(
  cx: TypeContext,
  target: Annotatable,
  subject: Subject<Options>,
): Annotation<Options> {
  const { node, statement = node, scope } = target;
  const { file } = scope;
  const tag = jsonTagOf(file, node, statement);
  const decorators = allDecoratorsOf(node);
  if (!tag && decorators.length === 0) return noAnnotation();
  const annotation = emptyAnnotation<Options>();
  if (tag) {
    annotation.site = tag.site;
    if (tag.problem) annotation.problems.push(tag.problem);
    // A tag is a comment: no name in it is a use of that name, so it gets a scope with none.
    if (tag.argument)
      readArgument(cx, annotation, subject, {
        node: tag.argument,
        scope: { file, bindings: new Map(), isLocal: true },
      });
  }
  for (const [index, candidate] of decorators.entries()) {
    const decorator = recognise(cx, candidate, scope);
    if (!decorator) continue;
    annotation.decorators.push(candidate);
    if (decorator.name !== subject.decorator) {
      annotation.problems.push(misplaced(decorator.name, siteOf(file, candidate)));
      continue;
    }
    annotation.site ??= siteOf(file, candidate);
    const expose = (option: string, entry: Expression): ValueRef =>
      exposeOption(cx, annotation, target, decorator, index, option, entry);
    if (decorator.argument) readArgument(cx, annotation, subject, decorator.argument, expose);
  }
  return annotation;
}

/** The `@json` tag of a declaration that can have no decorator. */
export function tagOn<Options>(
  cx: TypeContext,
  target: Written & { statement?: t.Node },
  subject: Subject<Options>,
): Annotation<Options> {
  const { file } = target.scope;
  if (!file.hasTags) return noAnnotation();
  return cx.sources.memo(
    "tag",
    target.node,
    () => [file],
    () => annotationOf(cx, { ...target, path: [] }, subject),
  );
}

/**
 * Each option of the later annotation beats that of the earlier one. Where both describe one property, rather than one
 * overriding the other, the constraints of both hold.
 */
export function mergeAnnotations<Options extends object>(
  first: Annotation<Options>,
  second: Annotation<Options>,
  isOverride = false,
): Annotation<Options> {
  if (!first.site && first.problems.length === 0) return second;
  const earlier: Partial<Record<ConstraintName, unknown[]>> = first.options;
  const options: typeof earlier = { ...first.options, ...second.options };
  for (const name of isOverride ? [] : CONSTRAINT_NAMES)
    if (earlier[name] && earlier[name] !== options[name]) options[name] = [...earlier[name], ...options[name]!];
  const problems = [...first.problems, ...second.problems];
  return { ...second, site: second.site ?? first.site, options: options as Options, problems };
}

function readArgument<Options>(
  cx: TypeContext,
  annotation: Annotation<Options>,
  subject: Subject<Options>,
  argument: Expression,
  expose?: (option: string, entry: Expression) => ValueRef,
): void {
  const options = annotation.options as Record<string, unknown>;
  const rules = subject.rules as Record<string, Rule>;
  const at = (node: t.Node, { scope }: Expression): Site =>
    node.start === undefined ? annotation.site! : siteOf(scope.file, node);
  const isName = typeof constantOf(cx, argument)?.value === "string";
  const entries = isName ? new Map([["name", { ...argument, key: argument.node }]]) : entriesOf(cx, argument);
  if (!entries) {
    if (isUndefined(cx, argument)) return;
    const site = at(argument.node, argument);
    annotation.problems.push(
      expose
        ? problem("invalid-option", site, "options", "a name or an object literal")
        : problem("invalid-tag", site, "it is not a string or an object"),
    );
    return;
  }
  for (const [name, entry] of entries) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      const known = Object.keys(rules);
      const listed = known.join(", ") || "none";
      annotation.problems.push(
        problem("unknown-option", at(entry.key, entry), name, subject.noun, closest(name, known), listed),
      );
      continue;
    }
    if (isUndefined(cx, entry)) continue;
    const site = at(entry.node, entry);
    const constant = constantOf(cx, entry);
    const isRefused =
      rule.form === "constant"
        ? !constant || !rule.accepts!(constant.value)
        : constant && (rule.form === "pattern" || rule.form === "function");
    if (isRefused) {
      const meant = typeof constant?.value === "string" ? closest(constant.value, rule.choices ?? []) : undefined;
      annotation.problems.push(problem("invalid-option", site, name, rule.expected, meant));
      continue;
    }
    const value =
      rule.form === "constant" ? constant!.value : readCode(cx, rule, entry, expose && (() => expose(name, entry)));
    if (value === undefined) annotation.problems.push(problem("invalid-tag", site, `"${name}" is not a literal`));
    else options[name] = rule.stacks ? [...((options[name] as unknown[]) ?? []), value] : value;
  }
}

/** An option that may be the user's code. Undefined if it is, but stands in a tag. */
function readCode(
  cx: TypeContext,
  { form }: Rule,
  entry: Expression,
  expose: (() => ValueRef) | undefined,
): object | undefined {
  if (form === "pattern") {
    const target = follow(cx, entry);
    if (target && "node" in target && target.node.type === "RegExpLiteral")
      return { source: target.node.pattern, flags: target.node.flags };
  }
  if (form === "adapter") return expose && ({ value: expose(), expression: entry } satisfies AdapterOption);
  if (form !== "default") return expose?.();
  const constant = constantOf(cx, entry);
  // A named object is the user's to share; a literal is made afresh.
  const isLiteral =
    typeof constant?.value !== "object" ||
    /^(?:Array|Object)Expression$|^Null/.test(withoutTypeSyntax(entry.node).type);
  if (constant && isLiteral) return { constant };
  return expose && { constant, value: expose() };
}

function isUndefined(cx: TypeContext, expression: Expression): boolean {
  const target = follow(cx, expression);
  return !!target && "node" in target && target.node.type === "Identifier";
}

/** An option that is written in the decorator moves by itself. Otherwise the decorator's expression moves, and is asked for it. */
function exposeOption(
  cx: TypeContext,
  annotation: Annotation<unknown>,
  { scope, path }: Annotatable,
  decorator: OurDecorator,
  index: number,
  option: string,
  entry: Expression,
): ValueRef {
  const { file } = scope;
  const { argument } = decorator;
  const literal = argument && withoutTypeSyntax(argument.node);
  const isPlain =
    literal?.type === "ObjectExpression" &&
    !argument!.locals &&
    contains(siteOf(file, decorator.node), siteOf(argument!.scope.file, literal)) &&
    literal.properties.every((property) => property.type === "ObjectProperty");
  const node = isPlain ? entry.node : decorator.node.expression;
  const value = hiddenValue(
    file,
    hiddenName(cx, file, ...path, index, isPlain ? option : ""),
    `${path.at(-1)} ${isPlain ? option : "annotation"}`,
  );
  if (!annotation.exposures.some((exposure) => exposure.node === node)) annotation.exposures.push({ node, value });
  return isPlain ? value : { ...value, members: ["options", option] };
}
