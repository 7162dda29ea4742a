// What the function that makes a codec must be handed.
import type { Body, Fit, ObjectBody, TypeModel, ValueRef } from "../model/model.js";
import { isNullablePrimitive, isPrimitive, typeKey, typesIn, valueKey } from "../model/type-models.js";
import { unwrapped } from "../model/wire.js";

/** The codec of a type, or the getter of one of the user's values. `name` is a hint for its parameter. */
export type Need = { type: TypeModel; name: string } | { value: ValueRef };

export function needKey(need: { type: TypeModel } | { value: ValueRef }): string {
  return "type" in need ? typeKey(need.type) : valueKey(need.value);
}

/** In the order of the function's parameters. A codec in its class's own file needs no getter of the class. */
export function needsOf(body: Body): Need[] {
  const distinct = new Map<string, Need>();
  for (const need of allNeeds(body)) {
    const key = needKey(need);
    if (!distinct.has(key)) distinct.set(key, need);
  }
  return [...distinct.values()];
}

function allNeeds(body: Body): Need[] {
  switch (body.kind) {
    case "object":
      return objectNeeds(body);
    case "subtypes":
      return [
        ...body.cases.map(({ type, name }) => ({ type, name })),
        ...(body.unlabelled ? [{ type: body.unlabelled.type, name: "unlabelled" }] : []),
        ...body.cases.flatMap(({ classes, fit }) =>
          body.chooser.kind === "fit" ? classesIn(fit) : classes.map((value) => ({ value })),
        ),
      ];
    case "union":
      return body.members.flatMap(({ type, fit }) => {
        const inner = unwrapped(type);
        return [{ type, name: "name" in inner ? inner.name : inner.kind }, ...classesIn(fit)];
      });
    case "enum": {
      // To need the codec of bigints is what brings in their text format.
      const hasBigints = body.members.some(({ wires }) => typeof wires[0] === "bigint");
      return hasBigints ? [{ type: { kind: "builtin", name: "bigint" }, name: "bigint" }] : [];
    }
    default:
      return typesIn(body).map((type) => ({ type, name: body.kind === "alias" ? "target" : "element" }));
  }
}

function objectNeeds({ properties, indexes, construction }: ObjectBody): Need[] {
  const isRead = !construction?.isAbstract;
  const needs: Need[] = [];
  for (const { role, type, name, whenAbsent, constraints } of properties) {
    if (role !== "supplied" && !isPrimitive(type) && !isNullablePrimitive(type)) needs.push({ type, name });
    if (isRead && whenAbsent.kind === "provider") needs.push({ value: whenAbsent.value });
    for (const { value } of isRead && role !== "supplied" ? constraints : [])
      if (typeof value === "object" && "from" in value) needs.push({ value });
  }
  for (const { type } of indexes) needs.push({ type, name: "entries" });
  if (construction && !construction.codec) needs.push({ value: construction.model });
  return needs;
}

function classesIn(fit: Fit): Need[] {
  return fit.kind === "instance" ? [{ value: fit.model }] : fit.kind === "some" ? fit.fits.flatMap(classesIn) : [];
}
