import { Json, JsonClass } from "modelwire";

@JsonClass({ naming: "snake_case" })
export class Person {
  @Json("created_at") signUpDate!: Date;
  constructor(readonly fullName: string, readonly email: string | null, readonly score: number = 0) {}
}
