/** One of every kind of type that input can reach. */
export const MODELS = `
  export { parseJson } from "modelwire";
  export { readJsonArray, readJsonLines, writeJsonArray } from "modelwire/stream";

  enum Plan { Free = "free", Pro = "pro" }

  @JsonClass({ discriminator: "kind" }) abstract class Entry {}
  @JsonClass({ label: "transfer" }) export class Transfer extends Entry { id!: bigint; parts: (bigint | Date)[] = []; }
  @JsonClass({ label: "note" }) export class Note extends Entry { text!: string; }

  @JsonClass export class Span {
    constructor(readonly low: number, readonly high: number) { if (low > high) throw new RangeError("reversed"); }
  }
  @JsonClass export class Chain { next?: Chain; }
  @JsonClass export class Open {
    @Json("__proto__") first?: string;
    @Json("constructor") second?: string;
    @Json({ rest: true }) others: Record<string, unknown> = {};
  }

  type Ambiguous = { next?: Ambiguous; a: string } | { next?: Ambiguous; a: number };
  type Tree = Tree[];
  const upper = defineAdapter<string, string>({ decode: (text, { fail }) => (text ? text.toUpperCase() : fail("empty")) });

  @JsonClass export class Everything {
    a?: bigint | string | Everything[] | null;
    b?: Map<Int, Date | Span>;
    id?: BigIntString;
    plan?: Plan;
    entry?: Entry;
    next?: Everything;
    low?: [Int8, URL?, ...EpochSeconds[]];
    high?: Set<Uint8Array | boolean>;
    @Json({ skipInvalid: true }) parts?: Ambiguous[];
    @Json({ using: upper, maxLength: 5 }) text?: string;
    @Json({ flatten: true }) open?: { kind: unknown };
  }

  export const everything = typeAdapter<Everything>();
  export const entries = typeAdapter<Entry[]>();
  export const span = typeAdapter<Span>();
  export const chain = typeAdapter<Chain>();
  export const open = typeAdapter<Open>();
  export const ambiguous = typeAdapter<Ambiguous>();
  export const delegated = typeAdapter<Ambiguous>(createRegistry(
    defineAdapter<Ambiguous>({ decode: (json, { next }) => next.fromJsonValue(json) }),
  ));
  export const delegatedId = typeAdapter<bigint[]>(createRegistry(
    defineAdapter<bigint>({ decode: (json, { next }) => next.fromJsonValue(json) }),
  ));
  export const tried = typeAdapter<{ any: unknown; id: boolean } | { any: unknown; id: bigint }>();
  export const tree = typeAdapter<Tree>();
  export const anything = typeAdapter<unknown>();
  export const numbers = typeAdapter<number[]>();
  export const bigint = typeAdapter<bigint>();
  export const bigintString = typeAdapter<BigIntString>();
  export const mixed = typeAdapter<{ id: bigint; n?: number; int?: Int; text?: string; any?: unknown }>();
  export const byId = typeAdapter<Map<bigint, EpochMillis>>();
  export const date = typeAdapter<Date>();
  export const millis = typeAdapter<EpochMillis>();
  export const seconds = typeAdapter<EpochSeconds>();
  export const bytes = typeAdapter<Uint8Array>();
  export const url = typeAdapter<URL>();
  export const form = typeAdapter<{ on?: boolean; n?: number; text?: string }>();
  export const user = typeAdapter<{ userId: number }>();
  export const record = typeAdapter<Record<string, Record<string, string>>>();
  export const map = typeAdapter<Map<string, number>>();
`;
