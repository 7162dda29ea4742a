import { Json, JsonClass } from "modelwire";

export enum Plan {
  Free = "free",
  Pro = "pro",
  /** @json { fallback: true } */ Other = "other",
}

@JsonClass({ naming: "snake_case" })
export class Person {
  @Json("created_at") signUpDate!: Date;
  constructor(
    readonly fullName: string,
    readonly email: string | null,
    readonly plan: Plan = Plan.Free,
  ) {}
}
