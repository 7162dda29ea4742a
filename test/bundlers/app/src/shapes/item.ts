import { JsonClass } from "modelwire";
import { Shape } from "./shape";

@JsonClass({ label: "tile" })
export class Item extends Shape {
  sideLength = 0;

  surface(): number {
    return this.sideLength ** 2;
  }
}
