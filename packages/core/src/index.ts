// What the plugin uses: the public face, the tables from which it checks its own options, and the scan of imports.
export { closest } from "./diagnostics/closest.js";
export { SCHEMA_TARGETS } from "./emit/schema/emit.js";
export type { SchemaTarget } from "./emit/schema/dialects.js";
export { DEFAULT_RULES, type ModelDefaults } from "./model/options.js";
export { scanImports } from "./parse/import-scan.js";
export { SOURCE_FILE } from "./project/file-set.js";
export * from "./public.js";
