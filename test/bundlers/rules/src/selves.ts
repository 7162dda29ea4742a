import { JsonClass } from "modelwire";

@JsonClass()
export class Inner {
  deepValue = 1;
}

@JsonClass()
export class Dumped {
  innerOne: Inner = new Inner();

  dumpAll(): string {
    return JSON.stringify(this); // kept innerOne, deepValue, dumpAll: self-use
  }
}

export class Lookup {
  lookUp(key: string): unknown {
    return (this as never)[key]; // kept viaBase, lookUp: self-use
  }
}

@JsonClass()
export class Indexed extends Lookup {
  viaBase = 2;
}

@JsonClass()
export class Base {
  viaSubclass = 3;
}

export class Lister extends Base {
  toString(): string {
    return Object.keys({ ...this }).join(); // kept viaSubclass: self-use
  }
}

const get = (object: object, key: string): unknown => Reflect.get(object, key);

@JsonClass()
export class Passed {
  viaHelper = 4;

  passOn(key: string): unknown {
    return get(this, key); // kept viaHelper, passOn: self-use
  }
}

@JsonClass()
export class Assigned {
  declare freeAssigned: number;

  constructor(init: Partial<Assigned>) {
    Object.assign(this, init);
  }
}
