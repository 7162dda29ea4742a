import { typeAdapter } from "modelwire";

export const adapterFor = typeAdapter;
