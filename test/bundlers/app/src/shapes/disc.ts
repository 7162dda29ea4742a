import { JsonClass } from "modelwire";
import { Shape } from "./shape";

@JsonClass()
export class Disc extends Shape {
  outerRadius = 0;

  surface(): number {
    return 3 * this.outerRadius ** 2;
  }
}
