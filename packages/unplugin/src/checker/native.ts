// TypeScript 7, whose checker runs in a process of its own. That process does not keep ours alive.
import type * as Native from "typescript/sync";
import { FALLBACK_OPTIONS, FORCED_OPTIONS } from "./program.js";
import type { CheckerType, Flags, Program, ProgramRequest, TypeScript } from "./program.js";

export function nativeTypeScript(module: unknown, root: string): TypeScript {
  const ts = module as typeof Native;
  const api = new ts.API({ cwd: root });
  let snapshots: Native.Snapshot[] = [];
  let isDiskStale = false;

  function createProgram({ tsconfig, overlays }: ProgramRequest): Program {
    // The configuration is read through the last snapshot's view of the disk, so that view is renewed first.
    if (isDiskStale) api.createSnapshot({ fileNotifications: { invalidateAll: true } }).dispose();
    isDiskStale = false;
    const { options, fileNames } = tsconfig
      ? api.parseConfigFile(tsconfig)
      : api.parseJsonConfigFileContent({ compilerOptions: FALLBACK_OPTIONS, files: [] }, { configDirectory: root });
    const snapshot = api.createSnapshot({
      fileSystem: { kind: "layer", files: Object.fromEntries(overlays) },
      createPrograms: [
        {
          rootFiles: [...new Set([...fileNames, ...overlays.keys()])],
          compilerOptions: { ...options, ...FORCED_OPTIONS },
        },
      ],
    });
    snapshots.push(snapshot);
    return programOf(ts, snapshot.operation.createdPrograms![0]!.getProject());
  }

  return {
    createProgram,
    forget() {
      for (const snapshot of snapshots) snapshot.dispose();
      isDiskStale ||= snapshots.length > 0;
      snapshots = [];
    },
  };
}

function programOf(ts: typeof Native, project: Native.Project): Program {
  const { program, checker } = project;
  const own = (type: CheckerType): Native.Type => type as Native.Type;
  return {
    flags: ts as unknown as Flags,
    sourceFile: (path) => program.getSourceFile(path),
    typeOf: (node) => checker.getTypeAtLocation(node as never),
    // One request for all, since each is a trip to the other process.
    typesOfSymbols: (symbols) => (symbols.length > 0 ? checker.getTypeOfSymbol(symbols as Native.Symbol[]) : []),
    aliasOf(type) {
      const symbol = own(type).getAliasSymbol();
      return symbol && { symbol, arguments: own(type).getAliasTypeArguments() };
    },
    partsOf(given) {
      const type = own(given);
      if (type.isStringMappingType()) return [type.getTarget()];
      const origin = type.isUnionType() ? type.getOrigin() : undefined;
      return ((origin?.isUnionType() ? origin : type) as Native.UnionType).getTypes();
    },
    argumentsOf(given) {
      const type = own(given);
      if (!type.isTypeReference()) return [];
      // The last argument is for `this`.
      const target = type.getTarget();
      return checker
        .getTypeArguments(type)
        .slice(0, (target.isTupleTypeTarget() ? target.elementFlags : target.getTypeParameters()).length);
    },
    tupleOf(given) {
      const type = own(given);
      return type.isTupleType() ? type.getTarget() : undefined;
    },
    indexesOf: (type) =>
      own(type)
        .getIndexInfos()
        .map(({ keyType, valueType }) => ({ keyType, value: valueType })),
    declarationsOf: (symbol) =>
      (symbol as Native.Symbol).declarations.map((handle) => ({
        path: handle.path,
        end: () => handle.resolve(project)!.end,
      })),
  };
}
