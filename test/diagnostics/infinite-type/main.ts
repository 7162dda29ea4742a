import { typeAdapter } from "modelwire";

interface Nest<T> {
  deeper?: Nest<T[]>;
}

typeAdapter<Nest<string>>();
