// A decoded value as an outline, for the page and the terminal alike.
import { registry } from "virtual:adapter-registry";
import type { Model } from "./examples.ts";
import forecastFields from "./models/forecast.ts?fields";
import orderFields from "./models/order.ts?fields";
import postFields from "./models/post.ts?fields";

const sourceNames: Record<string, string> = { ...orderFields, ...postFields, ...forecastFields };

export function sourceNameOf(field: string): string {
  return sourceNames[field] ?? field;
}

export function isModel(value: unknown): value is Model {
  return value instanceof Object && registry.has(value.constructor);
}

/** The labelled parts of an instance or a collection. Undefined for any other value. */
export function partsOf(value: unknown): [label: string, part: unknown][] | undefined {
  if (isModel(value)) return Object.entries(value).map(([field, part]) => [sourceNameOf(field), part]);
  if (value instanceof Map) return [...value].map(([key, part]) => [headingOf(key), part]);
  if (value instanceof Set || Array.isArray(value)) return [...value].map((part, index) => [`${index}`, part]);
  return undefined;
}

/** A value without its parts. */
export function headingOf(value: unknown): string {
  if (isModel(value)) return registry.nameOf(value.constructor)!;
  if (Array.isArray(value)) return `Array(${value.length})`;
  if (value instanceof Map) return `Map(${value.size})`;
  if (value instanceof Set) return `Set(${value.size})`;
  if (value instanceof Date) return `Date(${value.toISOString()})`;
  if (value instanceof URL) return `URL(${value.href})`;
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
