// What generated code imports. Prebuilt libraries depend on it: names may be added, never removed or changed.
export { adapterOf } from "./adapter.js";
export { resultFor, tupleCodec } from "./builtins/arrays.js";
export { enumCodec } from "./builtins/enums.js";
export { fitOfInstance, fitOfProperties, fitOfRecord, isRecord } from "./builtins/fits.js";
export { fitOfLookalike, lookalike } from "./builtins/lookalikes.js";
export {
  checkBoolean,
  checkChar,
  checkInt,
  checkIntIn,
  checkLiteral,
  checkNever,
  checkNumber,
  checkString,
  isInt,
  isNumber,
} from "./builtins/primitives.js";
export { templateCodec } from "./builtins/template.js";
export * from "./builtins/types.js";
export { unionCodec } from "./builtins/unions.js";
export { forwardCodec } from "./builtins/wrappers.js";
export * from "./constraints.js";
export { customAdapterOf, customAdapterWithRegistryOf } from "./custom/define-adapter.js";
export { enumAdapterOf } from "./custom/enum-adapter.js";
export { registeredOf, usingOf } from "./custom/using.js";
export { canConcatenate, escaped, flatOf } from "./flat.js";
export * from "./objects.js";
export { flattenedOf, noAdapter, providedOf } from "./registry/absent.js";
export { listModels, projectRegistry } from "./registry/registry.js";
export { finish, mismatch, report, threw } from "./report.js";
export { jsonSchemaOf, schemaAdapterOf } from "./schema.js";
export * from "./shared-keys.js";
export { defineType, pinnedOf, replaceableOf, typeRefFrom } from "./type.js";
export { unlessInvalid } from "./trial.js";
