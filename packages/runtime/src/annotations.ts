import type { ClassOptions, PropertyOptions } from "./options.js";
import { notProcessed } from "./unprocessed.js";

/** Type-checks with and without `experimentalDecorators`. The plugin erases it. All three work bare or called. */
export type Annotation = (...args: any[]) => void;

/** A reusable annotation, such as `const Id = Json({ … })`, is not erased. Generated code reads its `options`. */
function annotation(name: string, args: unknown[]): Annotation {
  const apply = (): never => notProcessed(`A class with @${name}`);
  if (args.length > 1 || typeof args[0] === "function") apply();
  return Object.assign(apply, { options: args[0] });
}

/** Makes a class a model. */
export function JsonClass(options?: ClassOptions): Annotation;
export function JsonClass(target: Function, context?: unknown): void;
/* @__NO_SIDE_EFFECTS__ */
export function JsonClass(...args: unknown[]): Annotation {
  return annotation("JsonClass", args);
}

// The bare form comes first: a standard field decorator is handed `undefined`, which the called form would accept.
/** Makes a private field or a getter a property of its model. */
export function Json(target: unknown, context: unknown, detail?: unknown): void;
/** Gives a property its JSON name or its options. */
export function Json(nameOrOptions?: string | PropertyOptions): Annotation;
/* @__NO_SIDE_EFFECTS__ */
export function Json(...args: unknown[]): Annotation {
  return annotation("Json", args);
}

/** Marks the static method that builds instances in place of `new`. */
export function JsonConstructor(): Annotation;
export function JsonConstructor(target: unknown, context: unknown, detail?: unknown): void;
/* @__NO_SIDE_EFFECTS__ */
export function JsonConstructor(...args: unknown[]): Annotation {
  return annotation("JsonConstructor", args);
}
