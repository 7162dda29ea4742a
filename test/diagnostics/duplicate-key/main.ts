import { JsonClass } from "modelwire";

@JsonClass({ naming: "snake_case" })
export class User {
  userId!: string;
  userID!: string;
}
