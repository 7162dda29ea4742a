import type { TextFormat } from "../protocol.js";

export const exactText: TextFormat = {
  parse: (text) => JSON.parse(text),
  stringify: (json, indent) => JSON.stringify(json, null, indent),
};
