import { Json, JsonClass } from "modelwire";
import type { Hooks, Vendor } from "types-only";

export enum Speed {
  overNight,
}

@JsonClass()
export class Parcel implements Hooks {
  id = "p1"; // kept id: short
  innerText = "dom"; // kept innerText: built-in
  colour = "red"; // kept colour: json-name
  overNight = true; // kept overNight: enum-member
  @Json({ keep: true }) markedKept = 1; // kept markedKept: always
  vendor2?: Vendor; // kept vendor2: json-name
  grossWeight = 4;
  idleCount = 0;
  paymentState = "";
  byColumn = "column";
  inTemplate = "template";
  inPattern = "";
  topInset = 5;
  pageSize = 0;
  rawTyped = 0;
  rawUntyped = 0;
  rawNested = 0;
  rawPicked = 0;
  bagWritten = 0;
  bagAdded = 0;
  bagField = 0;
  fromPairs = 0;
  viaParameter = 0;
  viaCallback = 0;
  viaPromises = 0;
  viaSpread = 0;
  viaField = 0;
  onGlobal = 0;
  onDeclared = 0;
  lazyValue = 0;
  freeInComment = 1;
  freeAsVariable = 2;
  static freeStatic = 3;

  get freeAccessor(): number {
    const { freeInComment, freeAsVariable = 0 } = this;
    return freeInComment + freeAsVariable + Parcel.freeStatic;
  }

  afterLoad(): string {
    return "loaded";
  }

  freeMethod(): this {
    return Object.freeze(this);
  }
}
