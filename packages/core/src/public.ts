// `modelwire/compiler`
export type * from "./api.js";
export { createCompiler } from "./compiler.js";
export { BuildError, formatDiagnostic, type Diagnostic } from "./diagnostics/build-error.js";
export type { Import } from "./emit/imports.js";
export type { MemberFacts, ModelMember, NameUse, Position } from "./model/members.js";
export type { ProjectNames } from "./plan/reservations.js";
export type * from "./project/checker.js";
export type { Host, ImportTarget } from "./project/host.js";
export { createMemoryHost } from "./project/memory-host.js";
export type { CompilerOptions, Platform, RegistryOptions } from "./project/options.js";
export { GENERATED_SPECIFIER } from "./project/specifiers.js";
