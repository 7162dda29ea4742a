import { JsonClass } from "modelwire";

class Money {}

@JsonClass()
class Line {
  price!: Money;
}

@JsonClass()
export class Order {
  lines!: Line[];
}
