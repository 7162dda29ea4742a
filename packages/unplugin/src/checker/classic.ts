// TypeScript 5 and 6, in this process.
import { dirname } from "node:path";
import { FALLBACK_OPTIONS, FORCED_OPTIONS } from "./program.js";
import type { CheckerSymbol, CheckerType, Flags, Program, ProgramRequest, SyntaxNode, TypeScript } from "./program.js";

type SourceFile = SyntaxNode & { text: string; fileName: string };
type Parsed = { options: object; fileNames: string[] };

interface ClassicType extends CheckerType {
  aliasSymbol?: CheckerSymbol;
  aliasTypeArguments?: ClassicType[];
  origin?: ClassicType;
  types?: ClassicType[];
  type?: ClassicType;
  target?: { typeParameters?: unknown[]; elementFlags?: number[]; readonly: boolean };
}

interface CompilerHost {
  readFile(path: string): string | undefined;
  fileExists(path: string): boolean;
  getSourceFile(path: string, ...rest: unknown[]): SourceFile | undefined;
}

/** The part of the package that is used here. Its own types cannot be installed beside those of TypeScript 7. */
export interface ClassicApi extends Flags {
  sys: { readFile(path: string): string | undefined };
  readConfigFile(path: string, read: (path: string) => string | undefined): { config?: object };
  parseJsonConfigFileContent(json: object, host: object, base: string, forced: object, path?: string): Parsed;
  createCompilerHost(options: object, setsParents: boolean): CompilerHost;
  createProgram(
    roots: string[],
    options: object,
    host: CompilerHost,
  ): {
    getSourceFile(path: string): SourceFile | undefined;
    getTypeChecker(): {
      getTypeAtLocation(node: SyntaxNode): ClassicType;
      getTypeOfSymbol(symbol: CheckerSymbol): ClassicType;
      getTypeArguments(type: ClassicType): ClassicType[];
      getIndexInfosOfType(type: ClassicType): { keyType: ClassicType; type: ClassicType }[];
    };
  };
}

export function classicTypeScript(ts: ClassicApi, root: string): TypeScript {
  /** Parsing takes most of the time, so a file is parsed again only if its text or its project has changed. */
  const parsed = new Map<string, SourceFile>();

  function createProgram({ tsconfig, overlays }: ProgramRequest): Program {
    const json = tsconfig
      ? ts.readConfigFile(tsconfig, ts.sys.readFile).config
      : { compilerOptions: FALLBACK_OPTIONS, files: [] };
    const { options, fileNames } = ts.parseJsonConfigFileContent(
      json ?? {},
      ts.sys,
      tsconfig ? dirname(tsconfig) : root,
      FORCED_OPTIONS,
      tsconfig,
    );
    const host = ts.createCompilerHost(options, true);
    const { readFile, fileExists, getSourceFile } = host;
    host.readFile = (path) => overlays.get(path) ?? readFile(path);
    host.fileExists = (path) => overlays.has(path) || fileExists(path);
    host.getSourceFile = (path, ...rest) => {
      const key = `${tsconfig} ${path}`;
      const known = parsed.get(key);
      const file = known && known.text === host.readFile(path) ? known : getSourceFile(path, ...rest);
      if (file) parsed.set(key, file);
      return file;
    };
    const program = ts.createProgram([...new Set([...fileNames, ...overlays.keys()])], options, host);
    const checker = program.getTypeChecker();
    return {
      flags: ts,
      sourceFile: (path) => program.getSourceFile(path),
      typeOf: (node) => checker.getTypeAtLocation(node),
      typesOfSymbols: (symbols) => symbols.map((symbol) => checker.getTypeOfSymbol(symbol)),
      aliasOf: ({ aliasSymbol: symbol, aliasTypeArguments = [] }: ClassicType) =>
        symbol && { symbol, arguments: aliasTypeArguments },
      partsOf: ({ origin, flags, types, type }: ClassicType) =>
        origin && origin.flags & flags & ts.TypeFlags.Union! ? origin.types! : (types ?? [type!]),
      argumentsOf: (type: ClassicType) =>
        type.target ? checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0) : [],
      tupleOf: ({ target }: ClassicType) =>
        target?.elementFlags && { elementFlags: target.elementFlags, readonly: target.readonly },
      indexesOf: (type) => checker.getIndexInfosOfType(type).map(({ keyType, type: value }) => ({ keyType, value })),
      declarationsOf: ({
        declarations = [],
      }: CheckerSymbol & { declarations?: (SyntaxNode & { getSourceFile(): SourceFile })[] }) =>
        declarations.map((node) => ({ path: node.getSourceFile().fileName, end: () => node.end })),
    };
  }

  return { createProgram, forget() {} };
}
