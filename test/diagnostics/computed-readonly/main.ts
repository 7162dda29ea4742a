import { JsonClass } from "modelwire";

@JsonClass()
export class Square {
  readonly area: number;
  constructor(readonly side: number) {
    this.area = side * side;
  }
}
