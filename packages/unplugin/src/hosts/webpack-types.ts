// What webpack and Rspack have in common, as far as it is used here. Neither need be installed to build this package.

interface Hook<Arguments extends unknown[]> {
  tap(options: string | { name: string; stage: number }, callback: (...args: Arguments) => void): void;
  tapPromise(options: string | { name: string; stage: number }, callback: (...args: Arguments) => Promise<void>): void;
}

export interface Source {
  source(): string | Buffer;
}

export interface Module {
  type: string;
  buildInfo?: Record<string, unknown>;
}

export interface Chunk {
  id?: string | number | null;
  files: Iterable<string>;
  hasRuntime(): boolean;
}

export interface Compilation {
  hooks: { processAssets: Hook<[]>; finishModules: Hook<[Iterable<Module>]> };
  chunks: Iterable<Chunk>;
  entrypoints: ReadonlyMap<string, unknown>;
  errors: Error[];
  warnings: Error[];
  getAsset(name: string): { source: Source; info: { minimized?: boolean } } | undefined;
  updateAsset(name: string, source: Source): void;
}

export interface ResolveData {
  request: string;
  context: string;
  contextInfo: { issuer: string };
}

export interface ModuleFactory {
  hooks: { beforeResolve: Hook<[ResolveData]> };
}

export interface Compiler {
  watching?: { invalidate(): void };
  hooks: {
    compilation: Hook<[Compilation, { normalModuleFactory: ModuleFactory }]>;
    thisCompilation: Hook<[Compilation]>;
    beforeRun: Hook<[]>;
    watchRun: Hook<[]>;
    done: Hook<[]>;
    failed: Hook<[]>;
    watchClose: Hook<[]>;
  };
  options: {
    context?: string;
    cache?: boolean | { type?: string; version?: string };
    externalsPresets: { web?: boolean; node?: boolean; electron?: boolean };
    module: { rules: unknown[] };
    optimization: { minimize?: unknown; minimizer?: unknown[]; minimizeOptions?: { javascript?: unknown } };
    output: { library?: unknown };
    plugins: unknown[];
    resolve: { alias?: false | Record<string, unknown> | { name: string; alias: unknown; onlyModule?: boolean }[] };
  };
  webpack: {
    Compilation: { PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE: number };
    WebpackError: new (message: string) => Error;
    sources: {
      ConcatSource: new (...parts: (Source | string)[]) => Source;
      ReplaceSource: new (source: Source) => Source & { replace(start: number, end: number, text: string): void };
    };
  };
}

export interface LoaderContext {
  resourcePath: string;
  resourceQuery: string;
  sourceMap?: boolean;
  _module: Module;
  cacheable(flag: boolean): void;
  addDependency(file: string): void;
  getResolve(options: object): (directory: string, request: string) => Promise<string | false | undefined>;
}
