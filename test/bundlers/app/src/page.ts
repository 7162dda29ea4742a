import { JsonClass } from "modelwire";

@JsonClass({ naming: "snake_case" })
export class Page<T> {
  constructor(readonly pageItems: T[]) {}
}
