import { defineAdapter, Json, JsonClass } from "modelwire";

export enum Plan {
  Starter = "starter",
  Pro = "pro",
  /** @json { fallback: true } */
  Unlisted = "unlisted",
}

/** @json { by: "name" } */
export enum Rank {
  Junior,
  Senior,
}

const hexColor = defineAdapter<number, string>({
  decode: (text) => Number.parseInt(text.slice(1), 16),
  encode: (value) => `#${value.toString(16).padStart(6, "0")}`,
});

@JsonClass({ naming: "snake_case" })
export class Person {
  @Json("created_at") signUpDate!: Date;
  @Json({ name: "tint", using: hexColor }) private _tint = 0;
  @Json({
    keep: true,
  })
  keptNote = "kept";

  constructor(
    readonly nickName: string,
    readonly gradYear: number,
    readonly billingPlan: Plan,
    readonly jobRank: Rank,
  ) {}

  redLevel(): number {
    return this._tint >> 16;
  }

  explode(): never {
    throw new Error("thrown in a model");
  }
}
