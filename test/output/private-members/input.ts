import { Json, JsonClass, JsonConstructor } from "modelwire";

@JsonClass()
export class Account {
  @Json() #balance = 0;
  private constructor(readonly holder: string) {}
  deposit(amount: number): number {
    return (this.#balance += amount);
  }
  @JsonConstructor() static open(holder: string): Account {
    return new Account(holder);
  }
}
