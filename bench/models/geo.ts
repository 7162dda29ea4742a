// GeoJSON outlines: almost nothing but pairs of floats.
import { JsonClass } from "modelwire";

@JsonClass()
export class Polygon {
  type!: string;
  coordinates!: [number, number][][];
}

@JsonClass()
export class Feature {
  type!: string;
  properties!: { name: string };
  geometry!: Polygon;
}

@JsonClass()
export class FeatureCollection {
  type!: string;
  features!: Feature[];
}
