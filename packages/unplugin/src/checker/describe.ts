// A type of TypeScript's checker, in the terms that the compiler asks in.
import type { CheckedDeclaration, CheckedMembers, CheckedStructure, CheckedType } from "../../../core/dist/index.js";
import type { CheckerSymbol, CheckerType, Program } from "./program.js";

const KEYWORDS = {
  Any: "any",
  Unknown: "unknown",
  String: "string",
  Number: "number",
  BigInt: "bigint",
  Null: "null",
  Undefined: "undefined",
  Void: "undefined",
  Never: "never",
  NonPrimitive: "object",
} as const;

const LIB_FILE = /(?:typescript[^/]*\/(?:.*\/)?|^bundled:.*)lib\.(?:[\w.]+\.)?d\.ts$/;

/** `nextId` numbers the types, since those of two programs may have the same id. */
export function describer(program: Program, nextId: () => number): (type: CheckerType) => CheckedType {
  const { TypeFlags, ObjectFlags, SymbolFlags, ElementFlags } = program.flags;
  const known = new Map<number, CheckedType>();
  const is = (type: CheckerType, ...names: string[]): boolean => names.some((name) => type.flags & TypeFlags[name]!);

  function describe(type: CheckerType): CheckedType {
    if (!known.has(type.id))
      known.set(type.id, { id: nextId(), names: () => namesOf(type), structure: () => structureOf(type) });
    return known.get(type.id)!;
  }

  function declarationOf(symbol: CheckerSymbol): CheckedDeclaration | undefined {
    const all = program.declarationsOf(symbol);
    // `@types/node` and others add to the types of the library.
    if (all.some(({ path }) => LIB_FILE.test(path))) return { name: symbol.name, path: undefined, end: 0 };
    const [first] = all;
    if (!first) return undefined;
    return {
      name: symbol.name,
      path: first.path.replace(/(?<=\.(?:vue|svelte))\.tsx?$/, ""),
      get end() {
        return first.end();
      },
    };
  }

  function namesOf(type: CheckerType): ReturnType<CheckedType["names"]> {
    if (!is(type, "Object", "Union", "Intersection", "Enum", "EnumLiteral")) return [];
    const alias = program.aliasOf(type);
    const symbol = type.getSymbol();
    const isInstance = (type.objectFlags ?? 0) & (ObjectFlags.Class! | ObjectFlags.Interface! | ObjectFlags.Reference!);
    const isNamed = symbol && (is(type, "Object") ? isInstance : symbol.flags & SymbolFlags.Enum!);
    const names = [
      ...(alias ? [{ ...alias, isAlias: true }] : []),
      ...(isNamed ? [{ symbol, arguments: is(type, "Object") ? program.argumentsOf(type) : [], isAlias: false }] : []),
    ];
    return names.flatMap(({ symbol: own, arguments: given, isAlias }) => {
      const declaration = declarationOf(own);
      return declaration ? [{ declaration, arguments: given.map(describe), isAlias }] : [];
    });
  }

  function structureOf(type: CheckerType): CheckedStructure {
    const parts = (): CheckedType[] => program.partsOf(type).map(describe);
    if (is(type, "Any") && type.intrinsicName !== "any") return { kind: "error" };
    const keyword = Object.entries(KEYWORDS).find(([flag]) => is(type, flag));
    if (keyword) return { kind: "keyword", name: keyword[1] };
    if (is(type, "Union", "Intersection"))
      return { kind: is(type, "Union") ? "union" : "intersection", types: parts() };
    if (is(type, "Literal")) {
      const symbol = is(type, "EnumLiteral") ? type.getSymbol() : undefined;
      return { kind: "literal", value: valueOf(type), member: symbol && declarationOf(symbol) };
    }
    if (is(type, "TemplateLiteral")) return { kind: "template", texts: type.texts!, holes: parts() };
    if (is(type, "StringMapping")) return { kind: "case", name: type.getSymbol()!.name, type: parts()[0]! };
    if (is(type, "ESSymbolLike")) return { kind: "symbol" };
    if (!is(type, "Object")) return { kind: "other" };
    const tuple = program.tupleOf(type);
    if (tuple) {
      const elements = program.argumentsOf(type).map((element, index) => {
        const flags = tuple.elementFlags[index]!;
        const form = flags & ElementFlags.Required! ? "required" : flags & ElementFlags.Optional! ? "optional" : "rest";
        return { type: describe(element), form } as const;
      });
      return { kind: "tuple", elements, isReadonly: tuple.readonly };
    }
    if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) return { kind: "function" };
    return { kind: "object", members: () => membersOf(type) };
  }

  function membersOf(type: CheckerType): CheckedMembers {
    const all = type.getProperties();
    const isOptional = ({ flags }: CheckerSymbol): boolean => !!(flags & SymbolFlags.Optional!);
    const isSymbol = ({ escapedName }: CheckerSymbol): boolean => String(escapedName).startsWith("__@");
    const named = all.filter((symbol) => !isSymbol(symbol));
    const types = program.typesOfSymbols(named);
    // The object of a numeric enum has an index signature for its reverse mappings, which `keyof` does not see.
    const isEnum = (type.getSymbol()?.flags ?? 0) & SymbolFlags.Enum!;
    const indexes = isEnum ? [] : program.indexesOf(type);
    return {
      properties: named.map((symbol, index) => ({
        name: symbol.name,
        type: describe(types[index]!),
        isOptional: isOptional(symbol),
        declaration: () => declarationOf(symbol),
      })),
      indexes: indexes.map(({ keyType, value }) => ({ keyType: describe(keyType), value: describe(value) })),
      hasSymbolKeys: all.some((symbol) => isSymbol(symbol) && !isOptional(symbol)),
    };
  }

  return describe;
}

function valueOf({ value, intrinsicName }: CheckerType): string | number | boolean | bigint {
  if (value === undefined) return intrinsicName === "true";
  if (typeof value !== "object") return value as string;
  const { negative, base10Value } = value as { negative: boolean; base10Value: string };
  return BigInt(`${negative ? "-" : ""}${base10Value}`);
}
