// What generated code imports. Prebuilt libraries depend on it: names may be added, never removed or changed.
export { adapterOf } from "./adapters/adapter.js";
export { jsonSchemaOf, schemaAdapterOf } from "./adapters/schema.js";
export { defineType, pinnedOf, replaceableOf, typeRefFrom } from "./adapters/type.js";
export { resultFor, tupleCodec } from "./builtins/arrays.js";
export { enumCodec } from "./builtins/enums.js";
export { canWriteEntries } from "./builtins/maps.js";
export { templateCodec } from "./builtins/template.js";
export * from "./builtins/types.js";
export { forwardCodec } from "./builtins/wrappers.js";
export * from "./checks/constraints.js";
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
} from "./checks/primitives.js";
export * from "./compatibility.js";
export { customAdapterOf } from "./custom/define-adapter.js";
export { enumAdapterOf } from "./custom/enum-adapter.js";
export { registeredOf, usingOf } from "./custom/using.js";
export { finish, mismatch, report, threw } from "./issues/report.js";
export { unlessInvalid } from "./issues/trial.js";
export { canConcatenate, escaped } from "./objects/concatenation.js";
export * from "./objects/lost-objects.js";
export * from "./objects/objects.js";
export * from "./objects/shared-keys.js";
export * from "./objects/user-code.js";
export { flattenedOf, noAdapter, providedOf } from "./registry/absent.js";
export { customAdapterWithRegistryOf } from "./registry/context-registry.js";
export { listModels, projectRegistry } from "./registry/registry.js";
export { fitOfInstance, fitOfProperties, fitOfRecord } from "./unions/fits.js";
export * from "./unions/labels.js";
export { fitOfLookalike, lookalike } from "./unions/lookalikes.js";
export { ambiguousUnionCodec } from "./unions/read-back.js";
export { unionCodec } from "./unions/untagged.js";
