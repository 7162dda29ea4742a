import { JsonClass } from "modelwire";

@JsonClass({ discriminator: "shape" })
export abstract class Shape {}

@JsonClass({ label: "disc" })
export class Disc extends Shape {
  radius!: number;
}
