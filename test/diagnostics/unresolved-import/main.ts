import { JsonClass } from "modelwire";
import type { Price } from "./price";

@JsonClass()
export class Line {
  price!: Price;
}
