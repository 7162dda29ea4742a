import { JsonClass } from "modelwire";

@JsonClass()
export class Account {
  protected secret = "";
}
