import { typeAdapter } from "modelwire";

interface Line {
  total: () => number;
}
interface Order {
  lines: Line[];
}

typeAdapter<Order>();
