import { JsonClass, parseJson, typeAdapter, type Int } from "modelwire";

export { parseJson };
export * from "modelwire/stream";

@JsonClass({ naming: "snake_case" })
export class Order {
  constructor(
    readonly orderId: Int,
    readonly customer: string,
    readonly placedAt: Date,
    readonly paid: boolean,
    readonly lines: { sku: string; quantity: Int; price: number }[],
    readonly note: string | null,
  ) {}
}

type Nested = { next?: Nested; a: string } | { next?: Nested; a: number };

export const order = typeAdapter<Order>();
export const orders = typeAdapter<Order[]>();
export const bigints = typeAdapter<bigint[]>();
export const counts = typeAdapter<Map<string, number>>();
export const bytes = typeAdapter<Uint8Array>();
export const nested = typeAdapter<Nested[]>();
