import { JsonClass, typeAdapter } from "modelwire";

@JsonClass({ discriminator: "type" })
export abstract class Shape {}

typeAdapter<Shape>();
