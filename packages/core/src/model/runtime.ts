// The runtime as types alone. Through them, generated code cannot name a function or miss an option that it has.
import type * as internal from "../../../runtime/dist/internal.js";

export type * as Runtime from "../../../runtime/dist/index.js";

/** The name of an export of `modelwire/internal`. */
export type Helper = keyof typeof internal;
