// Whether one member of a union may take the JSON that another writes. When in doubt, the answer is yes.
import { BUILTINS, type JsonKind } from "./builtins.js";
import type { Outline, Property, TypeModel } from "./model.js";
import { acceptsNull, typeKey, withoutNullish } from "./type-models.js";
import { bodyOf, jsonKindsOf, keysOf, labelsOf, literalsOf, objectBodyOf, requiredKeysOf, unwrapped } from "./wire.js";
import type { Definitions, Labels } from "./wire.js";

/** How many objects deep two types are compared. */
const DEPTH = 3;

interface ObjectFacts {
  keys: Set<string>;
  isOpen: boolean;
  required: string[][];
  /** The keys that writing never leaves out. */
  always: string[];
  labels: Map<string, Labels>;
  /** Those whose invalid value fails the object. */
  properties: Map<string, Property>;
}

/** A member of a union, with the kinds of JSON that it is tried for. */
export type Contender = Pick<Outline, "kinds"> & { type: TypeModel };

/** For each member, in the order in which reading tries them: whether its JSON may be read back as another value. */
export function doubtsAbout(all: Definitions, members: readonly Contender[]): boolean[] {
  const comparison = new Comparison(all);
  return members.map((writer, index) =>
    members.some((reader, at) => at !== index && comparison.mayWin(reader, writer, at < index)),
  );
}

class Comparison {
  readonly #facts = new Map<TypeModel, ObjectFacts | undefined>();

  constructor(private readonly all: Definitions) {}

  mayWin(reader: Contender, writer: Contender, isEarlier: boolean): boolean {
    // First, since it is cheap and settles nearly every pair of a large union.
    const [readFacts, writtenFacts] = [this.#factsOf(reader.type), this.#factsOf(writer.type)];
    if (readFacts && writtenFacts && !this.#mayTakeObject(readFacts, writtenFacts, DEPTH)) return false;

    const shared = writer.kinds.filter((kind) => reader.kinds.includes(kind));
    const [read, written] = [unwrapped(reader.type), unwrapped(writer.type)];
    if (shared.every(isScalar)) {
      // The first member that reads a scalar wins, except that a URL with no `://` gives way.
      const mayGiveWay = written.kind === "builtin" && written.name === "url";
      if (shared.length === 0 || !(isEarlier || mayGiveWay)) return false;
      if (this.#isItsJson(read) && this.#isItsJson(written)) return false;
    }
    // Either reads the other's empty collection, but as the same value.
    if ("element" in read && "element" in written && read.kind === written.kind)
      return this.#mayTake(read.element, written.element, DEPTH);
    return this.#mayTake(read, written, DEPTH);
  }

  /** Whether a value is the scalar that stands for it in JSON. */
  #isItsJson(type: TypeModel): boolean {
    if (type.kind === "builtin") {
      const { value, kinds } = BUILTINS[type.name];
      return (value === "bigint" ? "number" : value) === kinds[0];
    }
    const literals = literalsOf(this.all, type);
    if (literals) return literals.every(({ value, wires }) => wires.every((wire) => wire === value));
    return bodyOf(this.all, type)?.kind === "template";
  }

  /** Whether `reader` may read all of some JSON that `writer` writes. */
  #mayTake(reader: TypeModel, writer: TypeModel, depth: number): boolean {
    const { all } = this;
    if (depth < 0 || (acceptsNull(reader) && acceptsNull(writer))) return true;
    const [read, written] = [withoutNullish(reader), withoutNullish(writer)];
    if (typeKey(read) === typeKey(written)) return true;
    const readKinds = jsonKindsOf(all, read);
    if (!jsonKindsOf(all, written).some((kind) => readKinds.includes(kind))) return false;

    const [readLiterals, writtenLiterals] = [literalsOf(all, read), literalsOf(all, written)];
    if (readLiterals && writtenLiterals)
      return writtenLiterals.some(({ wires }) =>
        readLiterals.some((other) => other.wires.some((wire) => wire == wires[0])),
      );
    const [readBody, writtenBody] = [bodyOf(all, read), bodyOf(all, written)];
    if (readBody?.kind === "union") return readBody.members.some(({ type }) => this.#mayTake(type, written, depth - 1));
    if (writtenBody?.kind === "union")
      return writtenBody.members.some(({ type }) => this.#mayTake(read, type, depth - 1));
    if (readBody?.kind === "tuple" && writtenBody?.kind === "tuple") {
      const isTooShort = [
        [readBody, writtenBody],
        [writtenBody, readBody],
      ].some(([a, b]) => !a!.rest && a!.head.length < b!.required);
      const both = readBody.head.slice(0, writtenBody.required);
      return !isTooShort && both.every((type, index) => this.#mayTake(type, writtenBody.head[index]!, depth - 1));
    }
    const [readFacts, writtenFacts] = [this.#factsOf(read), this.#factsOf(written)];
    return !readFacts || !writtenFacts || this.#mayTakeObject(readFacts, writtenFacts, depth);
  }

  #mayTakeObject(reader: ObjectFacts, writer: ObjectFacts, depth: number): boolean {
    if (!writer.isOpen && reader.required.some((keys) => !keys.some((key) => writer.keys.has(key)))) return false;
    if (!reader.isOpen && writer.always.some((key) => !reader.keys.has(key))) return false;
    const hasOtherLabel = (key: string): boolean => {
      const [read, written] = [reader.labels.get(key), writer.labels.get(key)];
      if (!read || !written || read.isOpen || written.isOpen || read.property?.skipsInvalid) return false;
      return !written.wires.some((wire) => read.wires.some((other) => other == wire));
    };
    if (writer.always.some(hasOtherLabel)) return false;
    return writer.always.every((key) => {
      const [read, written] = [reader.properties.get(key), writer.properties.get(key)];
      return !read || !written || this.#mayTake(read.type, written.type, depth - 1);
    });
  }

  #factsOf(type: TypeModel): ObjectFacts | undefined {
    if (!this.#facts.has(type)) this.#facts.set(type, factsOf(this.all, type));
    return this.#facts.get(type);
  }
}

function factsOf(all: Definitions, type: TypeModel): ObjectFacts | undefined {
  const own = keysOf(all, type);
  if (!own) return undefined;
  const body = objectBodyOf(all, type);
  const keyed = body?.properties.filter(({ role }) => role === "key") ?? [];
  const isAlwaysWritten = ({ isOptional, type: held, mayOmitNull }: Property): boolean =>
    !isOptional && !["parameter", "optional", "replaceable"].includes(held.kind) && !(mayOmitNull && acceptsNull(held));
  const required = requiredKeysOf(all, type);
  const always = body
    ? [...body.labels.map(({ key }) => key), ...keyed.filter(isAlwaysWritten).map(({ keys }) => keys[0]!)]
    : required.map(([key]) => key!);
  const strict = keyed.filter(({ skipsInvalid }) => !skipsInvalid);
  return {
    keys: new Set(own.keys),
    isOpen: own.isOpen,
    required,
    always,
    labels: labelsOf(all, type),
    properties: new Map(strict.map((property) => [property.keys[0]!, property])),
  };
}

function isScalar(kind: JsonKind): boolean {
  return kind !== "array" && kind !== "object";
}
