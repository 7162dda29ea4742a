// The part of esbuild's plugin API that is used here. esbuild need not be installed to build this package.
import type { EsbuildMangling } from "../minifiers/esbuild.js";

export interface Message {
  text: string;
}

export interface Metafile {
  inputs: Record<string, unknown>;
  outputs: Record<string, { exports?: string[]; entryPoint?: string }>;
}

export interface BuildOptions extends EsbuildMangling {
  absWorkingDir?: string;
  alias?: Record<string, string>;
  bundle?: boolean;
  external?: string[];
  globalName?: string;
  loader?: Record<string, string>;
  metafile?: boolean;
  platform?: string;
  plugins?: Plugin[];
  [other: string]: unknown;
}

export interface BuildResult {
  errors: Message[];
  metafile?: Metafile;
  outputFiles?: { path: string; text: string }[];
}

export interface ResolveArguments {
  path: string;
  importer: string;
  namespace: string;
  resolveDir: string;
  kind: string;
  pluginData?: unknown;
}

export interface Resolution {
  path: string;
  external?: boolean;
  namespace?: string;
  sideEffects?: boolean;
  errors?: Message[];
}

export interface Loaded {
  contents?: string;
  loader?: string;
  resolveDir?: string;
  errors?: Message[];
  watchFiles?: string[];
  watchDirs?: string[];
}

type Answer<T> = T | undefined | Promise<T | undefined>;
type Filter = { filter: RegExp; namespace?: string };

export interface PluginBuild {
  initialOptions: BuildOptions;
  esbuild: { build(options: BuildOptions): Promise<BuildResult> };
  resolve(path: string, options: Partial<ResolveArguments>): Promise<Resolution>;
  onStart(callback: () => Answer<{ errors?: Message[]; warnings?: Message[] } | void>): void;
  onResolve(filter: Filter, callback: (args: ResolveArguments) => Answer<Resolution>): void;
  onLoad(filter: Filter, callback: (args: { path: string }) => Answer<Loaded>): void;
  onEnd(callback: (result: BuildResult) => Answer<{ errors: Message[] }>): void;
  onDispose(callback: () => void): void;
}

export interface Plugin {
  name: string;
  setup(build: PluginBuild): void | Promise<void>;
}
