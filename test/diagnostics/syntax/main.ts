import { JsonClass } from "modelwire";

@JsonClass()
export class Point {
  x: = 0;
}
