import { typeAdapter } from "modelwire";

export const read = <T>(text: string) => typeAdapter<T>().fromJson(text);
