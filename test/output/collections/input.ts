import { JsonClass } from "modelwire";

@JsonClass()
export class Route {
  points!: [number, number][];
  heights!: number[];
  stops!: Map<string, Date>;
  legend!: [title: string, ...dates: Date[]];
}
