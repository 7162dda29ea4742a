import { typeAdapter } from "modelwire";
import { Order, OrderPage } from "./models";

export async function loadOrders(pageSize = 10, sortOrder = "asc"): Promise<Order[]> {
  const response = await fetch(`/api/orders?${new URLSearchParams({ pageSize: String(pageSize), sortOrder })}`);
  return typeAdapter<OrderPage>().fromJson(await response.text()).pageOrders;
}

export async function saveOrder(order: Order): Promise<Order> {
  const adapter = typeAdapter<Order>();
  const response = await fetch(`/api/orders/${order.id}`, { method: "PUT", body: adapter.toJson(order) });
  return adapter.fromJson(await response.text());
}

/** An older endpoint, with no adapter and no type. */
export async function loadStats(): Promise<string> {
  const stats = await (await fetch("/api/stats")).json();
  return `${stats.openCount} open`;
}

export const COLUMNS = ["id", "trackingCode"] as const;
