export const PRELUDE_PATH = "utility-types.ts";

/** TypeScript's utility types, evaluated like any other alias. A name that is declared nowhere is left to the checker. */
export const PRELUDE = `
type Partial<T> = { [K in keyof T]?: T[K] };
type Required<T> = { [K in keyof T]-?: T[K] };
type Readonly<T> = { readonly [K in keyof T]: T[K] };
type Pick<T, Keys extends keyof T> = { [K in Keys]: T[K] };
type Omit<T, Keys> = Pick<T, Exclude<keyof T, Keys>>;
type Record<Keys, V> = { [K in Keys]: V };
type Exclude<T, U> = T extends U ? never : T;
type Extract<T, U> = T extends U ? T : never;
type NonNullable<T> = T & {};
type NoInfer<T> = T;
type ReturnType<T> = T extends (...args: any) => infer Result ? Result : never;
type Parameters<T> = T extends (...args: infer All) => any ? All : never;
type InstanceType<T> = T extends abstract new (...args: any) => infer Instance ? Instance : never;
type ConstructorParameters<T> = T extends abstract new (...args: infer All) => any ? All : never;
type Awaited<T> = 0 extends 1 & T ? T : T extends Promise<infer Value> ? Awaited<Value> : T extends { then: unknown } ? AwaitedThenable : T;
type PropertyKey = string | number;
`;
