import { derived, writable } from "svelte/store";
import type { Order } from "./models";

export const orders = writable<Order[]>([]);
export const picked = writable<Order[]>([]);
export const sum = derived(picked, (all) => all.reduce((cents, order) => cents + order.totalCents, 0));
