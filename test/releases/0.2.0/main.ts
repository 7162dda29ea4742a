import { JsonClass, typeAdapter, type Int } from "modelwire";

export { registry } from "virtual:adapter-registry";

@JsonClass({ naming: "snake_case" })
export class Stamp {
  authorName!: string;
  revision!: Int;
  opacity!: number | null;
  isFinal?: boolean;
}

interface Added {
  layer: Lowercase<string>;
}
interface Removed {
  layer: Lowercase<string>;
}
/** @json { discriminator: "did" } */
type Change = Added | Removed;

@JsonClass()
export class Drawing {
  code!: `D-${number}`;
  stamps!: Stamp[];
  outline!: [number, number][];
  changes!: Change[];
}

export const drawing = typeAdapter<Drawing>();

/** Further adapters, each with a text that it wrote. */
export const samples = [[typeAdapter<Stamp>(), '{"author_name":"\\"A\\"","revision":1,"opacity":null}']] as const;
