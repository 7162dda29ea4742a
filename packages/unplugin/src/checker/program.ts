// What TypeScript 5 and 6 have in common with TypeScript 7, whose checker runs in another process.

export interface SyntaxNode {
  end: number;
  getStart(): number;
  forEachChild<T>(visit: (node: SyntaxNode) => T | undefined): T | undefined;
}

export interface CheckerSymbol {
  name: string;
  escapedName: unknown;
  flags: number;
}

export interface CheckerType {
  id: number;
  flags: number;
  objectFlags?: number;
  intrinsicName?: string;
  value?: unknown;
  texts?: readonly string[];
  getSymbol(): CheckerSymbol | undefined;
  getProperties(): readonly CheckerSymbol[];
  getCallSignatures(): readonly unknown[];
  getConstructSignatures(): readonly unknown[];
}

/** The numbers behind these names differ between versions. */
export type Flags = Record<"TypeFlags" | "ObjectFlags" | "SymbolFlags" | "ElementFlags", Record<string, number>>;

export interface Program {
  flags: Flags;
  sourceFile(path: string): (SyntaxNode & { text: string }) | undefined;
  typeOf(node: SyntaxNode): CheckerType;
  typesOfSymbols(symbols: readonly CheckerSymbol[]): readonly CheckerType[];
  aliasOf(type: CheckerType): { symbol: CheckerSymbol; arguments: readonly CheckerType[] } | undefined;
  /** Of a union, as it was written where that is known; of an intersection, a template or a change of case. */
  partsOf(type: CheckerType): readonly CheckerType[];
  /** Of a class, an interface or a tuple. */
  argumentsOf(type: CheckerType): readonly CheckerType[];
  tupleOf(type: CheckerType): { elementFlags: readonly number[]; readonly: boolean } | undefined;
  indexesOf(type: CheckerType): { keyType: CheckerType; value: CheckerType }[];
  /** To find where one ends may load its whole file. */
  declarationsOf(symbol: CheckerSymbol): { path: string; end(): number }[];
}

export interface ProgramRequest {
  tsconfig: string | undefined;
  /** Files that must be in the program, with the text that stands for them. */
  overlays: ReadonlyMap<string, string>;
}

export interface TypeScript {
  createProgram(request: ProgramRequest): Program;
  /** Lets go of every program so far. */
  forget(): void;
}

/** For a project with no tsconfig.json. */
export const FALLBACK_OPTIONS = {
  strict: true,
  target: "esnext",
  module: "preserve",
  moduleResolution: "bundler",
  jsx: "preserve",
  allowImportingTsExtensions: true,
};

/** JSON tells null from undefined, whatever the project's own setting. */
export const FORCED_OPTIONS = { strictNullChecks: true, noEmit: true };
