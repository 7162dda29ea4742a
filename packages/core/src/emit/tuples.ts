// The codec of a tuple.
import type { TupleBody, TypeModel } from "../model/model.js";
import type { Factory } from "./factory.js";
import { block, list } from "./text.js";
import { hasQuickTest, quickTest } from "./values.js";

export function tupleCodec(factory: Factory, { required, head, rest, tail }: TupleBody): string | string[] {
  const codecs = (types: TypeModel[]): string => list(types.map((type) => factory.codec(type)));
  const general = factory.call(
    "tupleCodec",
    `${required}`,
    codecs(head),
    rest && factory.codec(rest),
    tail.length > 0 ? codecs(tail) : undefined,
  );
  if (rest || required < head.length || !head.every(hasQuickTest)) return general;

  // Points and pairs come by the thousand, so valid ones take a short cut.
  const method = (direction: "read" | "write", tuple: string): string[] => {
    const isValid = [
      `Array.isArray(${tuple})`,
      `${tuple}.length === ${required}`,
      ...head.map((type, index) => quickTest(factory, type, `${tuple}[${index}]`)),
      "depth < run.maxDepth",
    ];
    const lines = [
      `if (${isValid.join(" && ")})`,
      // Listing the elements would soon allocate in V8's old generation, which costs up to twice as much.
      `  return run.owned || run.shareInput ? ${tuple} : [...${tuple}];`,
      `return ${factory.constant("general", general)}.${direction}(${tuple}, run, key, depth);`,
    ];
    return block(`${direction}(${tuple}, run, key, depth) {`, lines, "},");
  };
  return [...method("read", "json"), ...method("write", "value")];
}
