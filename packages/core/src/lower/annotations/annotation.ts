// Reads the decorators and the `@json` tag of one declaration into its options.
import type * as t from "@babel/types";
import { closest } from "../../diagnostics/closest.js";
import { contains, problem, siteOf, type Problem, type Site } from "../../diagnostics/problem.js";
import type { AdapterRef, ValueRef } from "../../model/model.js";
import { jsonTagOf } from "../../parse/doc-comments.js";
import type { SourceFile } from "../../parse/source-file.js";
import { decoratorsOf, withoutTypeSyntax } from "../../parse/syntax.js";
import type { Scope } from "../../resolve/scope.js";
import { layersOf } from "../adapter-layers.js";
import type { Context } from "../context.js";
import { hiddenName, hiddenValue } from "../values.js";
import { constantOf, entriesOf, follow, type Expression } from "./constants.js";
import { recognise, type OurDecorator } from "./decorators.js";
import type { Rule, Schema } from "./options.js";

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

export function annotationOf<Options>(cx: Context, target: Annotatable, schema: Schema<Options>): Annotation<Options> {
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
      readArgument(cx, annotation, schema, { node: tag.argument, scope: { file, bindings: new Map(), isLocal: true } });
  }
  for (const [index, candidate] of decorators.entries()) {
    const decorator = recognise(cx, candidate, scope);
    if (!decorator) continue;
    annotation.decorators.push(candidate);
    if (decorator.name !== schema.decorator) {
      annotation.problems.push(misplaced(decorator.name, siteOf(file, candidate)));
      continue;
    }
    annotation.site ??= siteOf(file, candidate);
    const expose = (option: string, entry: Expression): AdapterRef => ({
      ...exposeOption(cx, annotation, target, decorator, index, option, entry),
      ...(option === "using" && { layers: () => layersOf(cx, entry) }),
    });
    if (decorator.argument) readArgument(cx, annotation, schema, decorator.argument, expose);
  }
  return annotation;
}

/** A later annotation beats an earlier one, but adapters and checks stack. */
export function mergeAnnotations<Options extends object>(
  first: Annotation<Options>,
  second: Annotation<Options>,
): Annotation<Options> {
  if (!first.site && first.problems.length === 0) return second;
  const problems = [...first.problems, ...second.problems];
  return { ...second, site: second.site ?? first.site, options: { ...first.options, ...second.options }, problems };
}

function readArgument<Options>(
  cx: Context,
  annotation: Annotation<Options>,
  schema: Schema<Options>,
  argument: Expression,
  expose?: (option: string, entry: Expression) => ValueRef,
): void {
  const options = annotation.options as Record<string, unknown>;
  const rules = schema.rules as Record<string, Rule>;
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
    const site = at(entry.node, entry);
    if (!rule) {
      const known = Object.keys(rules);
      annotation.problems.push(
        problem(
          "unknown-option",
          at(entry.key, entry),
          name,
          schema.target,
          closest(name, known),
          known.join(", ") || "none",
        ),
      );
    } else if (isUndefined(cx, entry)) {
      continue;
    } else if (typeof rule === "object") {
      const value = constantOf(cx, entry)?.value;
      if (value !== undefined && rule.accepts(value)) options[name] = value;
      else
        annotation.problems.push(
          problem(
            "invalid-option",
            site,
            name,
            rule.expected,
            typeof value === "string" ? closest(value, rule.choices ?? []) : undefined,
          ),
        );
    } else if ((name === "pattern" || name === "check") && constantOf(cx, entry)) {
      const expected = name === "pattern" ? "a regular expression, such as /^a+$/" : "a function";
      annotation.problems.push(problem("invalid-option", site, name, expected));
    } else {
      const value = readCode(cx, rule, entry, expose && (() => expose(name, entry)));
      if (!value) annotation.problems.push(problem("invalid-tag", site, `"${name}" is not a literal`));
      else options[name] = rule === "stack" ? [...((options[name] as unknown[]) ?? []), value] : value;
    }
  }
}

/** An option that may be the user's code. Undefined if it is, but stands in a tag. */
function readCode(
  cx: Context,
  rule: "stack" | "default" | "pattern",
  entry: Expression,
  expose: (() => ValueRef) | undefined,
): object | undefined {
  if (rule === "pattern") {
    const target = follow(cx, entry);
    if (target && "node" in target && target.node.type === "RegExpLiteral")
      return { source: target.node.pattern, flags: target.node.flags };
  }
  if (rule !== "default") return expose?.();
  const constant = constantOf(cx, entry);
  // A named object is the user's to share; a literal is made afresh.
  const isLiteral =
    typeof constant?.value !== "object" ||
    /^(?:Array|Object)Expression$|^Null/.test(withoutTypeSyntax(entry.node).type);
  if (constant && isLiteral) return { constant };
  return expose && { constant, value: expose() };
}

function isUndefined(cx: Context, expression: Expression): boolean {
  const target = follow(cx, expression);
  return !!target && "node" in target && target.node.type === "Identifier";
}

/** An option that is written in the decorator moves by itself. Otherwise the decorator's expression moves, and is asked for it. */
function exposeOption(
  cx: Context,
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
