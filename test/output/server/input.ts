import { JsonClass, typeAdapter } from "modelwire";

@JsonClass({ naming: "snake_case" })
export class Reading {
  sensorName!: string;
  celsius!: number | null;
  isStale!: boolean;
  note?: string;
}

export const readings = typeAdapter<Reading[]>();
