// A class by itself, whatever subtypes it has.
import { classModel, ownAnnotations, ownOptions } from "../annotations/classes.js";
import { MAX_SIZE } from "../basics/budget.js";
import { literalKey, type Literal } from "../basics/literals.js";
import { problem } from "../diagnostics/problem.js";
import type { Construction, ObjectBody, Property, Reference } from "../model/model.js";
import { withoutNullish } from "../model/type-models.js";
import { jsonKindsOf, literalsOf } from "../model/wire.js";
import { constantOf } from "../resolve/constants.js";
import { mayUseApi } from "../resolve/usage.js";
import { hiddenName, hiddenValue, valueOf } from "../resolve/values.js";
import { memberWithTwin } from "../types/checker/twins.js";
import { classDeclaration, classInfo, type ClassInfo, type Field } from "../types/classes.js";
import type { ClassTy } from "../types/ty.js";
import { slotsOf } from "./construction.js";
import type { Context } from "./context.js";
import { define } from "./definitions.js";
import { addProblems, findingsOf, type Use } from "./findings.js";
import { ancestorsOf } from "./hierarchy.js";
import { checkedBody, type LoweredMember } from "./object-types.js";
import type { Slot } from "./parameters.js";
import { lowerProperty } from "./properties.js";
import { isShared } from "./sharing.js";

/** The static method through which code outside a class reaches one of its `#` members. */
export function bridgeName(cx: Context, owner: ClassTy, member: string): string {
  return hiddenName(cx, classDeclaration(owner).scope.file, ...owner.declared.binding.path, member);
}

export function exactReference(cx: Context, type: ClassTy): Reference {
  return define(cx, type, `exact ${type.key}`, {}, (use) => exactBody(cx, type, use));
}

/** The body of `exactReference`, for the definition of a class that has no subtypes. It is lowered once for both. */
export function sharedExactBody(cx: Context, type: ClassTy, use: Use): ObjectBody {
  const exact = exactReference(cx, type);
  const { body } = cx.definitions.get(exact.id);
  // A model that flattens itself is asked for while it is being lowered.
  if (body.kind !== "object") return exactBody(cx, type, use);
  const { faults, edges } = findingsOf(cx, exact);
  use.findings.faults = faults;
  use.findings.edges = edges;
  return body;
}

function exactBody(cx: Context, type: ClassTy, use: Use): ObjectBody {
  const info = classInfo(cx, type);
  const making = slotsOf(cx, type);
  const { name, site, binding } = type.declared;
  const { file } = info.env.scope;
  const { options = {}, problems } = classModel(cx, type);
  addProblems(use, ...info.problems, ...problems, ...making.problems);
  // Each codec has all the inherited properties, so the code of a chain grows with the square of its length.
  if (ancestorsOf(cx, type).length > MAX_SIZE) {
    addProblems(use, problem("too-large", site, `A class with more than ${MAX_SIZE} base classes`));
    return checkedBody(cx, { name, site }, [], {}, use, { indexes: [], labels: [] });
  }
  const canExport = file.blocks.some((block) => block.canExport && block.start <= site.start && site.start < block.end);
  const model = valueOf(cx, binding);
  if (!model || !canExport) addProblems(use, problem("nested-class", site));

  const indexes = new Map<Slot, number>();
  const entries: LoweredMember[] = [];
  const owner = { name, options, isClass: true, use };
  for (const slot of making.slots) {
    const property = lowerProperty(
      cx,
      type.twin ? memberWithTwin(cx, slot.field, type.twin) : slot.field,
      owner,
      !!slot.languageDefault,
    );
    if (!property) continue;
    indexes.set(slot, indexes.size);
    property.languageDefault = slot.languageDefault && constantOf(cx, slot.languageDefault);
    property.access = accessOfField(cx, slot.field, property, use);
    property.assigned = slot.assigned;
    entries.push({ member: slot.field, property });
  }
  const isOpen = type.declared.arguments.every((argument) => argument.kind === "parameter");
  const construction: Construction = {
    model: model ?? hiddenValue(file, "", name),
    codec:
      isOpen && isShared(cx, type)
        ? hiddenValue(file, hiddenName(cx, file, ...binding.path, "codec"), `${name} codec`, false)
        : undefined,
    isAbstract: !!info.declaration.node.abstract && making.factory === undefined,
    factory: making.isFactoryPrivate ? bridgeName(cx, type, making.factory!) : making.factory,
    arguments: making.arguments.map((argument) =>
      Array.isArray(argument)
        ? argument.map(({ name: key, slot }) => ({ name: key, property: indexes.get(slot)! }))
        : argument && indexes.get(argument),
    ),
  };
  const labels = labelsOfClass(
    cx,
    info,
    entries.map(({ property }) => property),
    use,
  );
  return checkedBody(cx, { name, site }, entries, options, use, { indexes: [], labels, construction });
}

function accessOfField(cx: Context, field: Field, { access }: Property, use: Use): Property["access"] {
  if (!field.isHashPrivate) return field.form === "accessor" || field.form === "getter" ? { kind: "accessor" } : access;
  // A mixin, or a file that the plugin leaves alone, gets no bridge.
  if (field.owner.locals || !mayUseApi(cx.sources, field.site.file.path))
    addProblems(use, problem("private-field", field.site, field.name));
  return { kind: "bridge", method: bridgeName(cx, field.owner, field.name) };
}

/** In a nested hierarchy, the inner root's label goes under the outer key, and so on down to the class's own. */
function labelsOfClass(cx: Context, info: ClassInfo, properties: Property[], use: Use): ObjectBody["labels"] {
  const { roots } = classModel(cx, info.type);
  const { site, options } = ownAnnotations(cx, info.type).own;
  const hasOwnLabel = options.label !== undefined || !!options.fallback;
  return roots.flatMap(({ type: root, key }, index) => {
    const holder = roots[index + 1]?.type ?? info.type;
    if (root.key === info.type.key && (info.declaration.node.abstract || !hasOwnLabel)) return [];
    const declared = properties.find((property) => property.role === "key" && property.keys[0] === key);
    const literals = declared && literalsOf(cx.definitions, declared.type);
    const wires = literals?.flatMap((member) => member.wires);
    const { label, name = holder.declared.name, fallback: isOpen = false } = ownOptions(cx, holder);
    const outer = holder.key === info.type.key ? undefined : labelsUnder(cx, holder, key);
    const implied = (declared && initialLabels(cx, info, declared)) ?? wires ?? [name];
    const labels = outer ?? (label === undefined ? implied : [label].flat());
    if (declared && !wires && site && !isOpen && !info.declaration.node.abstract && !canHold(cx, declared, labels[0]!))
      addProblems(use, problem("option-mismatch", site, "label", `a value of the type of "${declared.name}"`));
    if (wires && !wires.includes(labels[0]!) && site) {
      addProblems(
        use,
        problem(
          "option-mismatch",
          site,
          "label",
          `a value of "${declared!.name}": ${wires.map(literalKey).join(" or ")}`,
        ),
      );
    }
    if (declared && literals?.length === 1) {
      // The label says all that the property could.
      Object.assign(declared, {
        role: "supplied",
        keys: [],
        whenAbsent: { kind: "constant", value: literals[0]!.value },
      });
    } else if (declared && !literals && !isOpen) {
      declared.isWrittenAsLabel = true;
    }
    return [{ key, labels, isOpen: !!isOpen }];
  });
}

export function labelsUnder(cx: Context, type: ClassTy, key: string): Literal[] | undefined {
  const { body } = cx.definitions.get(exactReference(cx, type).id);
  return body.kind === "object" ? body.labels.find((label) => label.key === key)?.labels : undefined;
}

/** A class's own `type = "dog"` gives its label, though TypeScript widens the field. An inherited one fits no class in particular. */
function initialLabels(cx: Context, info: ClassInfo, { name, type, languageDefault }: Property): Literal[] | undefined {
  const field = info.fields.find((candidate) => candidate.name === name)!;
  const value = languageDefault?.value;
  if (field.owner.key !== info.type.key || field.isRetyped || value === "") return undefined;
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  const literals = literalsOf(cx.definitions, type);
  if (literals) return literals.find((member) => member.value === value)?.wires;
  return withoutNullish(type).kind === "builtin" ? [value] : undefined;
}

/** The property at a label's key reads the label, so one of another JSON kind would fail every document. */
function canHold(cx: Context, { type }: Property, label: Literal): boolean {
  return (
    withoutNullish(type).kind !== "builtin" || jsonKindsOf(cx.definitions, type).some((kind) => kind === typeof label)
  );
}
