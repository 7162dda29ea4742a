import { typeAdapter } from "modelwire";

interface Page<T> {
  items: T[];
}

typeAdapter<Page>();
