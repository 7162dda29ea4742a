import { typeAdapter } from "modelwire";

interface Disc {
  radius: number;
}
/** @json { discriminator: "type" } */
type Shape = Disc | { side: number };

typeAdapter<Shape>();
