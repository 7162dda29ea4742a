// A project in many versions. Each file has variants, of which the first is the one to start with.
const API = 'import { defineAdapter, Json, JsonClass, typeAdapter, typeRef, type Int, type Using } from "modelwire";\n';

/** `null` stands for no such file. Any mix of these variants builds. */
export const SOUND = {
  "shapes/shape.ts": [
    `${API}@JsonClass({ discriminator: "type" }) export abstract class Shape { fillColor?: string }`,
    `${API}@JsonClass({ discriminator: "kind", naming: "snake_case" }) export abstract class Shape { zIndex = 0 }`,
    `${API}import { Entity } from "../entity";
      @JsonClass({ discriminator: "type", omitNulls: true }) export abstract class Shape extends Entity {}`,
  ],
  "shapes/disc.ts": [
    `${API}import { Shape } from "./shape";\n@JsonClass export class Disc extends Shape { radius = 1 }`,
    `${API}import { Shape } from "./shape";
      @JsonClass({ label: ["disc", "circle"] }) export class Disc extends Shape {
        constructor(readonly radius: number, readonly hole: Disc | null) { super(); }
      }`,
  ],
  "shapes/box.ts": [
    `${API}import { Shape } from "./shape";\n@JsonClass export class Box extends Shape { @Json("w") width!: Int }`,
    `${API}import { Disc } from "./disc";\n@JsonClass export class Ring extends Disc { @Json({ min: 0 }) inner = 0 }`,
    `import { Shape } from "./shape";\n/** @json { fallback: true } */ export class Other extends Shape {}`,
    "export class Box {}",
    null,
  ],
  "shapes/star.ts": [
    null,
    `${API}import { Shape } from "../index";\n@JsonClass({ label: 5 }) export class Star extends Shape { tips = 5 }`,
  ],
  "shapes/index.ts": [
    'export * from "./shape";\nexport * from "./disc";',
    'export { Shape } from "./shape.js";\nexport { Disc } from "./disc.js";',
  ],
  "entity.ts": [
    "export class Entity { entityId = 0 }",
    "export class Entity { createdAt?: Date; note: string | null = null }",
    "export class Entity { tags: string[] = [] }\nexport interface Entity { revision?: number }",
  ],
  "status.ts": [
    'export enum Status { Open = "open", Done = "done" }',
    '/** @json { by: "name", naming: "kebab-case" } */ export enum Status { Open, /** @json "ok" */ Done }',
    'export type Status = "open" | "done" | "lost";',
    'const ALL = ["open", "done"] as const;\nexport type Status = (typeof ALL)[number];',
  ],
  "page.ts": [
    "export interface Page<T> { items: T[]; next?: Page<T> }",
    "export type Page<T> = { items: T | T[]; total: number };",
    "export type Page<T> = { [K in keyof T]?: T[K] extends Date ? string : T[K] };",
    `${API}@JsonClass export class Page<T> { constructor(readonly items: Map<string, T>) {} }`,
  ],
  "events.ts": [
    'export type Happening = { did: "add"; at: Date } | { did: "drop" };',
    `interface Added { row: number }\ninterface Dropped { reason: string }
      /** @json { discriminator: "did" } */ export type Happening = Added | Dropped;`,
    'import type { Status } from "./status";\nexport type Happening = Status | [number, number] | { text: `#${string}` };',
  ],
  "money.ts": [
    "export interface Money { cents: number }",
    "export interface Money { amount: bigint; currency: string }",
    'export type Money = number & { __brand: "Money" };',
  ],
  "money-adapter.ts": [
    null,
    `${API}import type { Money } from "./money";
      export const text = defineAdapter<Money, string>({ register: true, decode: JSON.parse, encode: String });`,
    `${API}import type { Money } from "./money";
      export const text = defineAdapter<Money, [number]>({ decode: ([cents]) => cents as never });`,
  ],
  "index.ts": [
    'export * from "./shapes";\nexport * from "./status";\nexport * from "./page";',
    `export { Disc, Shape } from "./shapes/index";\nexport type { Status } from "./status";
      import { Page as Paged } from "./page";\nexport { Paged as Page };`,
  ],
  "order.ts": [
    `${API}import { Entity } from "./entity";\nimport type { Shape, Status } from "./index";
      import type { Money } from "./money";
      @JsonClass export class Order extends Entity { status!: Status; shapes: Shape[] = []; total!: Money }`,
    `${API}import type { Money } from "./money";
      const hex = defineAdapter<number, string>({ decode: (text) => Number.parseInt(text, 16) });
      @JsonClass({ naming: "kebab-case" }) export class Order {
        @Json({ default: () => [] }) @Json({ maxLength: 9 }) prices!: Money[];
        @Json({ flatten: true }) settings!: Settings;
        inkColor?: Using<number, typeof hex>;
        readonly id: number;
        constructor(init: { id: number }) { this.id = init.id; }
      }`,
    'import type { Disc } from "./index";\nexport interface Order { disc: Pick<Disc, "radius">; parent?: Order }',
  ],
  "settings.d.ts": ["interface Settings { theme: string }", "interface Settings { theme?: 1 | 2; wide: boolean }"],
  "additions.ts": [
    null,
    "export {};\ndeclare global { interface Settings { locale: string } }",
    'export {};\ndeclare module "./entity" { interface Entity { addedBy?: string } }',
  ],
  "main.ts": [
    `${API}import type { Page } from "./index";\nimport type { Order } from "./order";
      import type { Happening } from "./events";
      export const adapter = typeAdapter<[Page<Order>, Happening[], Settings]>();`,
    `${API}import { registry } from "virtual:adapter-registry";\nimport type * as all from "./index";
      import type { Order } from "./order";
      export const adapter = registry.adapter(typeRef<Partial<Order> | all.Shape[]>());`,
    `${API}import { registry } from "virtual:adapter-registry/shapes";\nimport type { Money } from "./money";
      export const adapter = typeAdapter<Record<string, Money | import("./events").Happening>>(registry);`,
  ],
};

/** Variants that are a build error, in themselves or for the files that use them. */
export const FAULTY = {
  "shapes/shape.ts": ["export abstract class Figure {}"],
  "shapes/box.ts": [
    `${API}import { Shape } from "./shape";\n@JsonClass({ label: "Disc" }) export class Box extends Shape {}`,
    `${API}import { Shape } from "./shape";\n@JsonClass export class Box extends Shape { private side = 1 }`,
  ],
  "entity.ts": ["export class Entity { pending!: Promise<string> }"],
  "status.ts": ["export enum Status { Open = Math.random() }"],
  "page.ts": ["export interface Page<T> { next?: Page<T[]> }", "export interface Page { items: [] }"],
  "events.ts": ["export type Happening = Happening;", "export type Happening = () => void;"],
  "money.ts": ["export class Money { add(): void {} }"],
  "index.ts": ['export * from "./shapes";\nexport * from "./index";'],
  "order.ts": [`${API}@JsonClass({ nameing: "snake_case" }) export class Order { @Json("a") b = 1; a = 2 }`],
};

export const OPTIONS = { registries: { shapes: { include: "shapes" } } };
export const REGISTRIES = ["virtual:adapter-registry", "virtual:adapter-registry/shapes"];

/** `choose` picks one of a file's sound variants. */
export function soundProject(choose) {
  const chosen = Object.entries(SOUND).map(([path, variants]) => [path, choose(variants)]);
  return new Map(chosen.filter(([, text]) => text !== null));
}
