// What only the code of older releases imports. Today's compiler generates none of these calls.
import type { Type } from "./contract/protocol.js";

/** 0.1.0 wraps its flat models in this. They have no `toText`, so they go through `JSON.stringify`. */
export function flatOf(create: Type["create"]): Type["create"] {
  return create;
}
