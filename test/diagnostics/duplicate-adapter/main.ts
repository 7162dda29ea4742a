import { defineAdapter } from "modelwire";

export const days = defineAdapter<Date, number>({ register: true, decode: (n) => new Date(n * 864e5) });
export const hours = defineAdapter<Date, number>({ register: true, decode: (n) => new Date(n * 36e5) });
