// What the compiler asks of TypeScript's checker. Every part is worked out only when it is asked for.

/** The compiler's view of the files, where that may differ from the disk. */
export interface CheckerSources {
  /** The TypeScript of a file. In a component, all else is blanked out, so that offsets stay as they are. */
  codeOf(path: string): string | undefined;
}

/** One program of the project's TypeScript. */
export interface Checker {
  /** The type of the type, declaration or expression that spans these offsets. */
  typeAt(path: string, start: number, end: number): CheckedType | undefined;
}

/** A declaration, by where it ends. */
export interface CheckedDeclaration {
  /** Its own name, without that of a namespace. */
  name: string;
  /** Undefined for one of TypeScript's own `lib` files. */
  path: string | undefined;
  /** The offset after its last character. */
  end: number;
}

/** A type as the checker has it. */
export interface CheckedType {
  /** Equal for one type within one checker. */
  id: number;
  /** The alias, the enum, the class or the interface that it is known by, the alias first. */
  names(): CheckedName[];
  /** What it is made of. */
  structure(): CheckedStructure;
}

/** A declaration that a type is an instance of. */
export interface CheckedName {
  /** Where it is. */
  declaration: CheckedDeclaration;
  /** Its type arguments. */
  arguments: CheckedType[];
  /** Whether it is a type alias. */
  isAlias: boolean;
}

/** An element of a tuple. */
export interface CheckedElement {
  /** Of each element, for a rest. */
  type: CheckedType;
  /** `A`, `A?` or `...A[]` */
  form: "required" | "optional" | "rest";
}

/** A property with a string for a key. */
export interface CheckedProperty {
  /** Its key. */
  name: string;
  /** Its type. */
  type: CheckedType;
  /** Whether it has a `?`. */
  isOptional: boolean;
  /** The property that it was mapped from, if not itself. */
  declaration(): CheckedDeclaration | undefined;
}

/** `error` stands for an `any` that is the result of an error, and `other` for what has no fixed form. */
export type CheckedStructure =
  | {
      kind: "keyword";
      name: "string" | "number" | "bigint" | "null" | "undefined" | "unknown" | "any" | "object" | "never";
    }
  | { kind: "literal"; value: string | number | boolean | bigint; member?: CheckedDeclaration }
  | { kind: "union" | "intersection"; types: CheckedType[] }
  | { kind: "tuple"; elements: CheckedElement[]; isReadonly: boolean }
  | { kind: "template"; texts: readonly string[]; holes: CheckedType[] }
  | { kind: "case"; name: string; type: CheckedType }
  | { kind: "object"; members(): CheckedMembers }
  | { kind: "function" | "symbol" | "error" | "other" };

/** What an object type has. */
export interface CheckedMembers {
  /** Those with a string for a key. */
  properties: CheckedProperty[];
  /** Its index signatures. */
  indexes: Record<"keyType" | "value", CheckedType>[];
  /** Whether it has a required property whose key is a symbol. */
  hasSymbolKeys: boolean;
}
