import type { Compiler, CompilerOptions, Diagnostic } from "./api.js";
export type * from "./api.js";
export const GENERATED_SPECIFIER: RegExp = /^virtual:(?:adapter-registry(?:\/|$)|modelwire\/)/;
export const SOURCE_FILE: RegExp = /\.(?:[cm]?ts|tsx|vue|svelte)$/;
export declare class BuildError extends Error {
  readonly diagnostics: readonly Diagnostic[];
  readonly dependencies: readonly string[];
}
export declare function createCompiler(options: CompilerOptions): Compiler;
export declare function closest(word: string, candidates: readonly string[]): string | undefined;
