export type * from "./api.js";
export { createCompiler } from "./compiler.js";
export { BuildError, formatDiagnostic } from "./diagnostics/build-error.js";
export { closest } from "./diagnostics/closest.js";
export { SCHEMA_TARGETS } from "./emit/schema/emit.js";
export { GENERATED_SPECIFIER } from "./generate/specifiers.js";
export { SOURCE_FILE } from "./project/file-set.js";
