import { defineAdapter } from "modelwire";

defineAdapter<Date, number>({ register: true, decode: (days) => new Date(days * 864e5) });
