import { typeAdapter } from "modelwire";

type Contact = string | { phone: string };
export const contacts = typeAdapter<Contact>();
