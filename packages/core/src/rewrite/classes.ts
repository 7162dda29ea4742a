// Erases a class's annotations, and puts its codec beside it.
import type * as t from "@babel/types";
import { Faults } from "../check/report.js";
import { emitCodec } from "../emit/codec.js";
import { PARAMETER_NAMES } from "../emit/imports.js";
import { lowerFirst } from "../emit/names.js";
import type { Annotation } from "../lower/annotations/annotation.js";
import type { Context } from "../lower/context.js";
import { bridgeName, exactReference } from "../lower/definitions/classes.js";
import { planConstruction } from "../lower/definitions/construction.js";
import { findingsOf, hasFaults } from "../lower/definitions/findings.js";
import { servingAdapter } from "../lower/definitions/lower-type.js";
import { isShared } from "../lower/definitions/references.js";
import { isModel, ownAnnotations } from "../lower/evaluate/class-members.js";
import { openInstance } from "../lower/evaluate/declarations.js";
import type { ClassTy } from "../lower/evaluate/ty.js";
import { exportedValue, hiddenName } from "../lower/values.js";
import type { ObjectBody } from "../model/model.js";
import { decoratorsOf, namePath } from "../parse/syntax.js";
import type { Binding, Declaration } from "../resolve/scope.js";
import { lowerAccessors } from "./accessors.js";
import type { Splicer } from "./splicer.js";

/** Throws `Faults`. */
export function rewriteClass(
  cx: Context,
  splicer: Splicer,
  binding: Binding,
  declaration: Declaration<t.ClassDeclaration>,
): void {
  const type = openInstance(cx, binding);
  if (type.kind !== "class") return;
  const { node } = declaration;
  const annotations = ownAnnotations(cx, type).all;
  for (const annotation of annotations) erase(splicer, annotation, declaration);
  // A loader that checks types is TypeScript itself, which lowers them.
  if (annotations.some(({ site }) => site) && !cx.project.options.typeChecked) {
    lowerAccessors(splicer, node, new Set(annotations.flatMap(({ decorators }) => decorators)));
  }
  addBridges(cx, splicer, type, node);

  const isAnnotated = isModel(cx, type);
  let expression = binding.path.join(".");
  if (!node.id && isAnnotated) expression = nameClass(splicer, node);
  if (!exportedValue(cx, binding) && splicer.blockOf(node).canExport) {
    const getter = splicer.expose(
      declaration,
      binding.name,
      hiddenName(cx, splicer.file, ...binding.path),
      binding.name,
    );
    if (binding.path.length > 1) expression = `${getter}()`;
  }
  if (!isAnnotated || !isShared(cx, type)) return;

  const reference = exactReference(cx, type);
  const findings = findingsOf(reference);
  if (hasFaults(findings, (next) => !next.home)) {
    // A custom adapter may serve a class that could have no generated one.
    if (servingAdapter(cx, type)) return;
    throw new Faults([], [findings]);
  }
  if (PARAMETER_NAMES.includes(binding.path[0]!)) {
    const getter = splicer.imports.names.take("get", binding.name);
    splicer.append(node, [`function ${getter}() { return ${expression}; }`]);
    expression = `${getter}()`;
  }
  splicer.imports.names.reserve(binding.path[0]!);
  const definition = reference.definition();
  const name = splicer.imports.names.take(lowerFirst(binding.name), "codec");
  const { lines } = emitCodec(splicer.imports, name, binding.name, definition, {
    ownClass: expression,
    platform: cx.project.options.platform?.(),
  });
  splicer.append(node, [
    ...lines,
    `export { ${name} as ${(definition.body as ObjectBody).construction!.codec!.exportName} };`,
  ]);
}

function erase(
  splicer: Splicer,
  { decorators, exposures }: Annotation<unknown>,
  declaration: Declaration<t.ClassDeclaration>,
): void {
  const { text, file } = splicer;
  for (const decorator of decorators) {
    const moved = exposures
      .filter(({ node }) => decorator.start! <= node.start! && node.end! <= decorator.end!)
      .sort((a, b) => a.node.start! - b.node.start!);
    const cuts = [decorator.start!, ...moved.flatMap(({ node }) => [node.start!, node.end!]), decorator.end!];
    for (let index = 0; index < cuts.length; index += 2)
      if (cuts[index]! < cuts[index + 1]!) text.remove(cuts[index]!, cuts[index + 1]!);
    splicer.holdLines(decorator);
    for (const { node, value } of moved) splicer.expose(declaration, node, value.exportName, value.hint);

    // Without its decorator, a member called `in` would continue a field that has no semicolon.
    const members = declaration.node.body.body;
    const previous = members[members.findIndex((member) => decoratorsOf(member)[0] === decorator) - 1];
    if (previous && !("params" in previous) && file.code[previous.end! - 1] !== ";")
      text.appendLeft(previous.end!, ";");
    const { expression } = decorator;
    const head = namePath(expression.type === "CallExpression" ? expression.callee : expression)?.[0];
    if (head) splicer.keepInUse(declaration.node, head);
  }
}

function addBridges(cx: Context, splicer: Splicer, type: ClassTy, node: t.ClassDeclaration): void {
  if (!node.body.body.some((member) => "key" in member && member.key.type === "PrivateName")) return;
  const { slots, factory } = planConstruction(cx, type);
  const lines = slots.flatMap(({ field: { name, owner, form, annotation } }) => {
    if (!name.startsWith("#") || owner.key !== type.key || (annotation.options.ignore && !annotation.options.default))
      return [];
    const access =
      form === "getter" ? `model.${name}` : `value.length > 0 ? (model.${name} = value[0]) : model.${name}`;
    return [`static ${bridgeName(cx, type, name)}(model, ...value) { return ${access}; }`];
  });
  if (factory?.startsWith("#"))
    lines.push(`static ${bridgeName(cx, type, factory)}(...values) { return this.${factory}(...values); }`);
  if (lines.length > 0) splicer.text.appendLeft(node.body.start! + 1, splicer.linesWithin(lines));
}

/** `export default class {}` needs a name for its codec to call it by. */
function nameClass(splicer: Splicer, node: t.ClassDeclaration): string {
  const name = splicer.imports.names.take("Model");
  const from = Math.max(node.start!, decoratorsOf(node).at(-1)?.end ?? 0);
  splicer.text.appendLeft(splicer.file.code.indexOf("class", from) + "class".length, ` ${name}`);
  return name;
}
