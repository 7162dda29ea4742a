import { JsonClass, typeAdapter } from "modelwire";

@JsonClass()
export class Page<T> {
  entries: T[] = [];
  first!: T;
}
export const pages = typeAdapter<Page<Date>>();
