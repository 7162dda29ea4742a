import { JsonClass } from "modelwire";

@JsonClass()
export class Line {
  price!: Price;
}
