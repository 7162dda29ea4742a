// A definition to the function that makes its codec.
import type { Platform } from "../api.js";
import type { Body, Definition, EnumBody, ObjectBody } from "../model/model.js";
import { acceptsNull } from "../model/types.js";
import { Factory, type Need } from "./factory.js";
import type { Imports } from "./imports.js";
import { listedKeys } from "./keys.js";
import { readMethod, type ObjectJob } from "./read-object.js";
import { constant, quote, regExp } from "./text.js";
import { tupleCodec } from "./tuples.js";
import { subtypesCodec, unionCodec } from "./unions.js";
import { writeMethod } from "./write-object.js";
import { isFlat, toTextMethod } from "./write-text.js";

export interface EmittedCodec {
  lines: string[];
  /** Its parameters, in order. */
  needs: Need[];
}

/** Where a codec is going to stand. */
export interface Place {
  /** The expression of the class, for a codec in the class's own module. */
  ownClass?: string;
  platform?: Platform;
}

const needsByBody = new WeakMap<Body, Need[]>();

/** The needs of a codec that has been written for its class's own module. */
export function knownNeeds(definition: Definition): Need[] | undefined {
  return needsByBody.get(definition.body);
}

export function emitCodec(
  imports: Imports,
  functionName: string,
  name: string,
  definition: Definition,
  place: Place,
): EmittedCodec {
  const { body, displayName } = definition;
  const factory = new Factory(imports);
  const result = (): string | string[] => {
    switch (body.kind) {
      case "object":
        return objectCodec(factory, name, body, place);
      case "subtypes":
        return subtypesCodec(factory, body);
      case "union":
        return unionCodec(factory, body);
      case "enum":
        return enumCodec(factory, body);
      case "tuple":
        return tupleCodec(factory, body);
      case "template":
        return factory.call("templateCodec", regExp(body.pattern), quote(body.spelling));
      case "alias":
        return factory.call("forwardCodec", factory.codec(body.type, "target"));
      case "absent":
        return factory.call("noAdapter", quote(displayName));
    }
  };
  const lines = factory.lines(functionName, result());
  if (place.ownClass) needsByBody.set(body, factory.needs);
  return { lines, needs: factory.needs };
}

function objectCodec(factory: Factory, name: string, body: ObjectBody, { ownClass, platform }: Place): string[] {
  const { properties, construction } = body;
  const keys = body.isInline ? "[]" : factory.keyList(listedKeys(body));
  const model = (): string => {
    if (!ownClass) return factory.constant(name, `${factory.getter(construction!.model)}()`);
    return ownClass.endsWith(")") ? factory.constant(name, ownClass) : ownClass;
  };
  const job: ObjectJob = {
    factory,
    body,
    name,
    keys,
    model,
    variables: properties.map((property) => factory.names.take(property.name)),
  };
  const isNullable = body.isInline && properties.some(({ role, type }) => role === "key" && acceptsNull(type));
  return [
    ...readMethod(job),
    ...writeMethod(job),
    ...(platform === "server" && isFlat(body) ? toTextMethod(job) : []),
    ...(isNullable ? ["nullable: true,"] : []),
  ];
}

function enumCodec(factory: Factory, { members, fallback }: EnumBody): string {
  // To need the codec of bigints is what brings in their text format.
  if (members.some(({ wires }) => typeof wires[0] === "bigint"))
    factory.codec({ kind: "builtin", name: "bigint" }, "bigint");
  const table = members.map(({ value, wires }) =>
    wires.length === 1 && wires[0] === value ? [value] : [value, ...wires],
  );
  return factory.call("enumCodec", constant(table), fallback === undefined ? undefined : constant(fallback));
}
