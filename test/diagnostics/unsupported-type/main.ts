import { typeAdapter } from "modelwire";

type Head<T> = T extends `${infer First}.${string}` ? First : T;

typeAdapter<Head<"a.b">>();
