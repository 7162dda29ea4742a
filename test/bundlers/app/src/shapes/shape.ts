import { JsonClass } from "modelwire";

@JsonClass({ discriminator: "shape_kind", naming: "snake_case" })
export abstract class Shape {
  abstract surface(): number;
}
