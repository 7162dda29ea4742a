// The codec of a tuple.
import type { BuiltinName, TupleBody, TypeModel } from "../model/model.js";
import type { Factory } from "./factory.js";
import { block, list } from "./text.js";

const TESTS: Partial<Record<BuiltinName, (operand: string) => string>> = {
  number: (operand) => `Number.isFinite(${operand})`,
  int: (operand) => `Number.isSafeInteger(${operand})`,
  string: (operand) => `typeof ${operand} === "string"`,
  boolean: (operand) => `typeof ${operand} === "boolean"`,
};

export function tupleCodec(factory: Factory, { required, head, rest, tail }: TupleBody): string | string[] {
  const codecs = (types: TypeModel[]): string => list(types.map((type) => factory.codec(type, "element")));
  const general = factory.call(
    "tupleCodec",
    `${required}`,
    codecs(head),
    rest && factory.codec(rest, "rest"),
    tail.length > 0 ? codecs(tail) : undefined,
  );
  const tests = head.map((type) => (type.kind === "builtin" ? TESTS[type.name] : undefined));
  if (rest || required < head.length || !tests.every((test) => test !== undefined)) return general;

  // Points and pairs come by the thousand, so valid ones take a short cut.
  const method = (direction: "read" | "write", tuple: string): string[] => {
    const isValid = [
      `Array.isArray(${tuple})`,
      `${tuple}.length === ${required}`,
      ...tests.map((test, index) => test(`${tuple}[${index}]`)),
      "depth < run.maxDepth",
    ];
    const lines = [
      `if (${isValid.join(" && ")})`,
      // A literal here would soon be allocated in V8's old generation, which costs four times as much.
      `  return run.owned ? ${tuple} : [...${tuple}];`,
      `return ${factory.constant("general", general)}.${direction}(${tuple}, run, key, depth);`,
    ];
    return block(`${direction}(${tuple}, run, key, depth) {`, lines, "},");
  };
  return [...method("read", "json"), ...method("write", "value")];
}
