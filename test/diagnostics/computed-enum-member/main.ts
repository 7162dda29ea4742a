import { typeAdapter } from "modelwire";

enum Seed {
  Now = Date.now(),
}

typeAdapter<Seed>();
