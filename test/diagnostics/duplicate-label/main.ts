import { JsonClass, typeAdapter } from "modelwire";

@JsonClass({ discriminator: "type" })
export abstract class Shape {}
@JsonClass({ label: "round" })
export class Disc extends Shape {}
@JsonClass({ label: "round" })
export class Ring extends Shape {}

typeAdapter<Shape>();
