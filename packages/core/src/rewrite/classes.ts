// Erases a class's annotations, and puts its codec beside it.
import type * as t from "@babel/types";
import type { Annotation } from "../annotations/annotation.js";
import { classAnnotations, isModel, ownAnnotations } from "../annotations/classes.js";
import { emitCodec, type CodecJob } from "../emit/codec.js";
import { PARAMETER_NAMES } from "../emit/imports.js";
import { lowerFirst } from "../emit/names.js";
import { bridgeName } from "../lower/classes.js";
import { slotsOf } from "../lower/construction.js";
import type { Context } from "../lower/context.js";
import { decoratorsOf, namePath } from "../parse/syntax.js";
import { nextToken } from "../parse/text.js";
import { classCodecOf } from "../plan/placement.js";
import type { Binding, Declaration } from "../resolve/scope.js";
import type { NestedClass } from "../resolve/usage.js";
import { exportedValue, hiddenName } from "../resolve/values.js";
import { openInstance } from "../types/declarations.js";
import type { ClassTy } from "../types/ty.js";
import { lowerAccessors } from "./accessors.js";
import type { Splicer } from "./splicer.js";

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
  if (annotations.some(({ site }) => site) && !splicer.isTypeChecked) {
    lowerAccessors(splicer, node, new Set(annotations.flatMap(({ decorators }) => decorators)));
  }
  addBridges(cx, splicer, type, node);

  let ownClass: CodecJob["ownClass"] = {
    name: !node.id && isModel(cx, type) ? nameClass(splicer, node) : binding.path.join("."),
  };
  if (!exportedValue(cx, binding) && splicer.blockOf(node).canExport) {
    const getter = splicer.expose(
      declaration,
      binding.name,
      hiddenName(cx, splicer.file, ...binding.path),
      binding.name,
    );
    if (binding.path.length > 1) ownClass = { getter };
  }
  const codec = classCodecOf(cx, type);
  if (!codec) return;

  const { names } = splicer.imports;
  if ("name" in ownClass && PARAMETER_NAMES.includes(binding.path[0]!)) {
    const getter = names.take("get", binding.name);
    splicer.append(node, [`function ${getter}() { return ${ownClass.name}; }`]);
    ownClass = { getter };
  }
  names.reserve(binding.path[0]!);
  const functionName = names.take(lowerFirst(binding.name), "codec");
  const job = { ...codec, functionName, name: binding.name, ownClass, platform: cx.project.options.platform?.() };
  splicer.append(node, [...emitCodec(splicer.imports, job), `export { ${functionName} as ${codec.exportName} };`]);
}

/** A mixin has no codec of its own: each model that extends it has its properties. */
export function rewriteMixin(cx: Context, splicer: Splicer, mixin: NestedClass): void {
  for (const annotation of classAnnotations(cx, mixin, mixin.path).all) erase(splicer, annotation, mixin);
}

function erase(
  splicer: Splicer,
  { decorators, exposures }: Annotation<unknown>,
  declaration: Declaration<t.Class>,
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
  const { slots, factory, isFactoryPrivate } = slotsOf(cx, type);
  const lines = slots.flatMap(({ field: { name, owner, form, annotation, isHashPrivate } }) => {
    if (!isHashPrivate || owner.key !== type.key || (annotation.options.ignore && !annotation.options.default))
      return [];
    const access =
      form === "getter" ? `model.${name}` : `value.length > 0 ? (model.${name} = value[0]) : model.${name}`;
    return [`static ${bridgeName(cx, type, name)}(model, ...value) { return ${access}; }`];
  });
  if (factory && isFactoryPrivate)
    lines.push(`static ${bridgeName(cx, type, factory)}(...values) { return this.${factory}(...values); }`);
  if (lines.length > 0) splicer.text.appendLeft(node.body.start! + 1, splicer.linesWithin(lines));
}

/** `export default class {}` needs a name for its codec to call it by. */
function nameClass(splicer: Splicer, node: t.ClassDeclaration): string {
  const name = splicer.imports.names.take("Model");
  const { code } = splicer.file;
  let at = nextToken(code, Math.max(node.start!, decoratorsOf(node).at(-1)?.end ?? 0));
  for (const word of ["export", "default", "abstract"])
    if (code.startsWith(word, at)) at = nextToken(code, at + word.length);
  splicer.text.appendLeft(at + "class".length, ` ${name}`);
  return name;
}
