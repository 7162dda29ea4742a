// A definition to the function that makes its codec.
import type { Definition, EnumBody, ObjectBody, Outline } from "../model/model.js";
import { acceptsNull } from "../model/type-models.js";
import type { Need } from "../plan/needs.js";
import type { Platform } from "../project/options.js";
import { Factory } from "./factory.js";
import type { Imports } from "./imports.js";
import { listedKeys } from "./keys.js";
import { readMethod, type ObjectJob } from "./read-object.js";
import { constant, quote, regExp } from "./text.js";
import { tupleCodec } from "./tuples.js";
import { subtypesCodec, unionCodec } from "./unions.js";
import { writeMethod } from "./write-object.js";
import { isFlat, toTextMethod } from "./write-text.js";

export interface CodecJob {
  definition: Definition;
  needs: readonly Need[];
  /** Of an untagged union. */
  outlines?: Outline[];
  /** The function that is written. */
  functionName: string;
  /** A hint for the names of variables. */
  name: string;
  /** For a codec in its class's own file: the name of the class, or of a function that gives it. */
  ownClass?: { name: string } | { getter: string };
  platform?: Platform;
}

export function emitCodec(imports: Imports, job: CodecJob): string[] {
  const { body, displayName } = job.definition;
  const factory = new Factory(imports, job.needs);
  const result = (): string | string[] => {
    switch (body.kind) {
      case "object":
        return objectCodec(factory, body, job);
      case "subtypes":
        return subtypesCodec(factory, body);
      case "union":
        return unionCodec(factory, body, job.outlines!);
      case "enum":
        return enumCodec(factory, body);
      case "tuple":
        return tupleCodec(factory, body);
      case "template":
        return factory.call("templateCodec", regExp(body.pattern), quote(body.spelling));
      case "alias":
        return factory.call("forwardCodec", factory.codec(body.type));
      case "absent":
        return factory.call("noAdapter", quote(displayName));
    }
  };
  return factory.lines(job.functionName, result());
}

function objectCodec(factory: Factory, body: ObjectBody, { name, ownClass, platform }: CodecJob): string[] {
  const { properties, construction } = body;
  const keys = body.isInline ? "[]" : factory.keyList(listedKeys(body));
  const model = (): string => {
    if (ownClass && "name" in ownClass) return ownClass.name;
    return factory.constant(name, `${ownClass?.getter ?? factory.getter(construction!.model)}()`);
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
  const table = members.map(({ value, wires }) =>
    wires.length === 1 && wires[0] === value ? [value] : [value, ...wires],
  );
  return factory.call("enumCodec", constant(table), fallback === undefined ? undefined : constant(fallback));
}
