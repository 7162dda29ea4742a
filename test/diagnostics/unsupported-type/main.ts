import { typeAdapter } from "modelwire";

type Item<T> = T extends (infer E)[] ? E : T;

typeAdapter<Item<string[]>>();
