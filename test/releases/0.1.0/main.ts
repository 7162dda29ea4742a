import { defineAdapter, Json, JsonClass, typeAdapter } from "modelwire";
import type { BigIntString, EpochSeconds, Int, Using } from "modelwire";

export { registry } from "virtual:adapter-registry";

const hexColor = defineAdapter<number, string>({
  decode: (text) => Number.parseInt(text.slice(1), 16),
  encode: (color) => `#${color.toString(16)}`,
});

/** @json { by: "name", naming: "kebab-case" } */
enum Finish {
  HighGloss,
  /** @json { fallback: true } */ Other,
}

@JsonClass({ discriminator: "shape", naming: "snake_case" })
abstract class Shape {
  fillColor?: Using<number, typeof hexColor>;
}

@JsonClass()
export class Disc extends Shape {
  @Json({ min: 0, max: 100, aliases: ["r"] }) radius = 1;
}

@JsonClass({ label: "box" })
export class Box extends Shape {
  @Json({ default: () => [1, 1] }) sides!: [Int, Int];
}

@JsonClass({ inline: true })
class Code {
  constructor(readonly text: `D-${number}`) {}
}

interface Page<T> {
  items: T[];
  next: URL | null;
}

@JsonClass({ unknownKeys: "error" })
export class Drawing {
  @Json({ flatten: true }) audit!: { createdAt: Date; changedAt: EpochSeconds };
  @Json({ skipInvalid: true }) tags!: Set<string>;
  @Json({ rest: true }) extras!: Record<string, unknown>;
  constructor(
    readonly code: Code,
    readonly serial: bigint,
    readonly checksum: BigIntString,
    readonly preview: Uint8Array,
    readonly finish: Finish,
    readonly shapes: Page<Shape>,
    readonly notes: Map<Int, string | string[] | { author: string }>,
  ) {}
}

export const drawing = typeAdapter<Drawing>();
