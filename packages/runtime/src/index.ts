// oxlint-disable-next-line typescript/triple-slash-reference -- ambient modules cannot be imported
/// <reference path="./client.ts" preserve="true" />
export { Json, JsonClass, JsonConstructor, type Annotation } from "./annotations.js";
export { defineAdapter, enumAdapter, jsonSchema, schemaAdapter, typeAdapter, typeRef } from "./calls.js";
export { JsonDataError, JsonError, JsonSyntaxError, type IssueCode, type JsonIssue } from "./contract/errors.js";
export type * from "./markers.js";
export type * from "./options.js";
export { createRegistry } from "./registry/registry.js";
export { typeRefOf } from "./registry/type-ref-of.js";
export { parseJson } from "./text/parse-json.js";
export type * from "./contract/public-types.js";
