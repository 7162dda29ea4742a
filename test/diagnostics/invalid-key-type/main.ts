import { typeAdapter } from "modelwire";

typeAdapter<Map<string[], number>>();
