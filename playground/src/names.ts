// Finds out, by experiment on decoded instances, what each class and field is called in this bundle and in JSON.
import { JsonError } from "modelwire";
import { registry } from "virtual:adapter-registry";
import type { Example, Model } from "./examples.ts";
import { isModel, partsOf, sourceNameOf } from "./inspect.ts";

export interface Names {
  inSource: string;
  inBundle: string;
}

export interface ClassNames extends Names {
  fields: (Names & { inJson: string | undefined })[];
}

/** The classes that occur in the example's valid sample. */
export function namesIn({ model, validSample }: Example): ClassNames[] {
  const instances = instancesIn(registry.adapter(model).fromJson(validSample));
  return [...new Set(instances.map((instance) => instance.constructor))].map((type) => {
    const instance = instances.find((candidate) => candidate.constructor === type)!;
    return {
      inSource: registry.nameOf(type)!,
      inBundle: type.name,
      fields: Object.keys(instance).map((field) => ({
        inSource: sourceNameOf(field),
        inBundle: field,
        inJson: jsonNameOf(instance, field),
      })),
    };
  });
}

function instancesIn(value: unknown): Model[] {
  const nested = partsOf(value)?.flatMap(([, part]) => instancesIn(part)) ?? [];
  return isModel(value) ? [value, ...nested] : nested;
}

/** Writes the instance without the field. Its key then changes, or is the path of an issue. */
function jsonNameOf(instance: Model, field: string): string | undefined {
  const adapter = registry.adapter(instance.constructor);
  const write = (value: Model): Record<string, unknown> => JSON.parse(adapter.toJson(value));
  const whole = write(instance);
  try {
    const rest = write(Object.create(instance, { [field]: { value: undefined } }));
    return Object.keys(whole).find((key) => JSON.stringify(whole[key]) !== JSON.stringify(rest[key]));
  } catch (error) {
    if (error instanceof JsonError) return String(error.issues[0]!.path[0]);
    throw error;
  }
}
