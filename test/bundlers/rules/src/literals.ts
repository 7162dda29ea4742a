import { typeAdapter } from "modelwire";

interface Corner {
  freeNested: number;
}

interface Crate {
  freeDeclared: number;
  freeCorners: Corner[];
}

interface Stamp {
  freeReturned?: number;
  freeWritten?: number;
  sortOrder?: string;
}

const crates = typeAdapter<Crate>();
const stamps = typeAdapter<Stamp>();
const crate: Crate = { freeDeclared: 1, freeCorners: [{ freeNested: 2 }] };
const stamp = (freeReturned: number): Stamp => ({ freeReturned });
const filter: Stamp = { sortOrder: "asc" }; // kept sortOrder: object-key

export const written = [crates.toJson(crate), stamps.toJson(stamp(3)), stamps.toJson({ freeWritten: 4 })].join();
export const query = String(new URLSearchParams(filter as never));
