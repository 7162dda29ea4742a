import Ajv from "ajv";
import addFormats from "ajv-formats";
import Ajv2020 from "ajv/dist/2020.js";

export const TARGETS = ["draft-2020-12", "draft-07", "openapi-3.0"];

// Strict, so that a misplaced or unknown keyword fails the test. A tuple may have optional elements.
const options = { strictTypes: true, strictTuples: false, ownProperties: true, code: { optimize: false } };
const modern = addFormats(new Ajv2020(options));
const older = addFormats(new Ajv(options));

export function validatorOf(schema) {
  return (schema.$schema?.includes("2020-12") ? modern : older).compile(schema);
}
