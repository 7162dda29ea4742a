// What TypeScript's checker makes of a type, as a graph of JSON shapes. Nothing here comes from modelwire.
import { join } from "node:path";
import ts from "typescript6";

export type Property = { name: string; shape: Shape; isOptional: boolean };

export type Shape =
  | { kind: "any" | "never" | "undefined" | "number" | "bigint" | "date" | "bytes" | "nonPrimitive" }
  | { kind: "literal"; value: string | number | boolean | null }
  | { kind: "text"; samples: string[]; matches(text: string): boolean }
  | { kind: "union"; members: Shape[] }
  | { kind: "list"; head: Shape[]; required: number; rest?: Shape; tail: Shape[]; isSet?: boolean }
  | { kind: "object"; properties: Property[]; indexes: { key: Shape; shape: Shape }[] };

const { TypeFlags, SymbolFlags, ElementFlags } = ts;
const TEXTS = ["", "text", "TEXT", "Two words", "12", 'é"\\\n😀'];

/**
 * The shapes of the elements of `Types`, a tuple that the project's main.ts exports.
 * `custom` has the strings that stand for each class with a custom adapter.
 */
export function shapesOf(root: string, custom: Record<string, string[]> = {}): Shape[] {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root, {}, join(root, "tsconfig.json"));
  const program = ts.createProgram([join(root, "main.ts")], options);
  const checker = program.getTypeChecker();
  const main = program.getSourceFile(join(root, "main.ts"));
  const errors = [...program.getSyntacticDiagnostics(main), ...program.getSemanticDiagnostics(main)];
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost(options)));

  // Filled in a loop, since the graphs are cyclic and deeper than the stack.
  const shapes = new Map<ts.Type, Shape>();
  const shapeOf = (type: ts.Type) => shapes.get(type) ?? shapes.set(type, {} as Shape).get(type);

  function describe(type): Shape {
    const is = (flags: number) => (type.flags & flags) !== 0;
    if (type.intrinsicName === "error") throw new Error("A type has an error in it");
    if (is(TypeFlags.Any | TypeFlags.Unknown)) return { kind: "any" };
    if (is(TypeFlags.Never)) return { kind: "never" };
    if (is(TypeFlags.VoidLike)) return { kind: "undefined" };
    if (is(TypeFlags.Null)) return { kind: "literal", value: null };
    if (is(TypeFlags.Number)) return { kind: "number" };
    if (is(TypeFlags.BigInt)) return { kind: "bigint" };
    if (is(TypeFlags.NonPrimitive)) return { kind: "nonPrimitive" };
    if (is(TypeFlags.BooleanLiteral)) return { kind: "literal", value: type.intrinsicName === "true" };
    if (is(TypeFlags.StringOrNumberLiteral)) return { kind: "literal", value: type.value };
    if (is(TypeFlags.StringLike)) return describeText(type);
    if (type.isUnion()) return { kind: "union", members: type.types.map(shapeOf) };
    // Beside a primitive or a built-in, the other parts of an intersection are brands.
    for (const part of type.isIntersection() ? type.types : [type]) {
      if (part.flags & (TypeFlags.StringLike | TypeFlags.NumberLike)) return describe(part);
      const builtIn = describeBuiltIn(part);
      if (builtIn) return builtIn;
    }
    if (is(TypeFlags.Object | TypeFlags.Intersection) && type.getCallSignatures().length === 0)
      return describeObject(type);
    throw new Error(`${checker.typeToString(type)} has no JSON form`);
  }

  function describeText(type): Shape {
    const matches = (text: string) => checker.isTypeAssignableTo(checker.getStringLiteralType(text), type);
    const filled = type.texts ? TEXTS.map((text) => type.texts.join(text)) : TEXTS;
    return { kind: "text", samples: filled.filter(matches), matches };
  }

  function describeBuiltIn(type): Shape | undefined {
    const name = type.getSymbol()?.name;
    const argument = (index: number) => shapeOf(checker.getTypeArguments(type)[index]);
    const listOf = (rest: Shape) => ({ kind: "list", head: [], required: 0, rest, tail: [] }) as const;
    if (Object.hasOwn(custom, name)) return { kind: "text", samples: custom[name], matches: () => true };
    if (name === "Date") return { kind: "date" };
    if (name === "Uint8Array" || name === "Buffer") return { kind: "bytes" };
    if (name === "Set" || name === "ReadonlySet") return { ...listOf(argument(0)), isSet: true };
    if (name === "Map" || name === "ReadonlyMap")
      return { kind: "object", properties: [], indexes: [{ key: argument(0), shape: argument(1) }] };
    if (checker.isTupleType(type)) return describeTuple(type);
    return checker.isArrayLikeType(type) ? listOf(shapeOf(type.getNumberIndexType())) : undefined;
  }

  function describeTuple(type): Shape {
    const flags: number[] = type.target.elementFlags;
    const elements = checker.getTypeArguments(type).slice(0, flags.length).map(shapeOf);
    const fixed = type.target.fixedLength;
    return {
      kind: "list",
      head: elements.slice(0, fixed),
      required: flags.slice(0, fixed).filter((flag) => flag & ElementFlags.Required).length,
      rest: elements[fixed],
      tail: elements.slice(fixed + 1),
    };
  }

  function describeObject(type): Shape {
    const isData = (symbol: ts.Symbol) =>
      !(symbol.flags & SymbolFlags.Method) && !String(symbol.escapedName).startsWith("__@");
    return {
      kind: "object",
      properties: checker
        .getPropertiesOfType(type)
        .filter(isData)
        .map((symbol) => ({
          name: symbol.name,
          shape: shapeOf(checker.getTypeOfSymbol(symbol)),
          isOptional: (symbol.flags & SymbolFlags.Optional) !== 0,
        })),
      indexes: checker
        .getIndexInfosOfType(type)
        .map((index) => ({ key: shapeOf(index.keyType), shape: shapeOf(index.type) })),
    };
  }

  const list = checker.tryGetMemberInModuleExports("Types", checker.getSymbolAtLocation(main));
  const roots = checker.getTypeArguments(checker.getDeclaredTypeOfSymbol(list) as ts.TypeReference).map(shapeOf);
  for (const [type, shape] of shapes) Object.assign(shape, describe(type));
  return roots;
}

export const membersOf = (shape: Shape): Shape[] => (shape.kind === "union" ? shape.members : [shape]);

/** Whether a value of the type can be without the key. */
export const mayBeAbsent = ({ shape, isOptional }: Property) =>
  isOptional || membersOf(shape).some(({ kind }) => kind === "undefined");
