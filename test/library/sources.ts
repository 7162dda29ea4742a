export const LIBRARY = {
  "package.json": JSON.stringify({
    name: "shop",
    version: "1.0.0",
    type: "module",
    files: ["dist"],
    sideEffects: false,
    exports: { ".": { types: "./dist/index.d.ts", default: "./dist/index.js" } },
    dependencies: { modelwire: "*" },
  }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "preserve",
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: "src",
      outDir: "dist",
      types: [],
    },
    include: ["src"],
  }),
  "src/money.ts": `
    import { defineAdapter, JsonClass, type JsonAdapter } from "modelwire";
    const moneyText: JsonAdapter<Money> = defineAdapter<Money, string>({
      decode: (text, context) => (/^\\d+ \\w+$/.test(text) ? new Money(parseInt(text), text.split(" ")[1]) : context.fail("no price")),
      encode: (money) => money.toString(),
    });
    @JsonClass({ using: moneyText })
    export class Money {
      constructor(readonly wholeUnits: number, readonly currencyCode: string) {}
      toString() { return this.wholeUnits + " " + this.currencyCode; }
      doubleUnits() { return this.wholeUnits * 2; }
    }
    export const millis = defineAdapter<Date, number>({ register: true, decode: (n) => new Date(n), encode: (date) => +date });`,
  "src/product.ts": `
    import { JsonClass } from "modelwire";
    import type { Money } from "./money";
    export enum Stock { In = "in", Out = "out" }
    export interface Dimensions {
      /** @json "w" */
      widthMm: number;
    }
    @JsonClass({ naming: "snake_case" })
    export class Product { serialNumber!: bigint; listPrice!: Money; addedAt!: Date; stockState: Stock = Stock.In; }
    @JsonClass export class Shelf<T> { shelfRows!: T[]; }`,
  "src/index.ts": `
    import { enumAdapter, typeAdapter } from "modelwire";
    import { Stock, type Product } from "./product";
    export { registry as shopRegistry } from "virtual:adapter-registry";
    export { Money } from "./money";
    export * from "./product";
    export const productAdapter = typeAdapter<Product>();
    export const lenientStock = enumAdapter<Stock>({ fallback: Stock.Out });
    const state = { internalCounter: 0 };
    export const count = () => [state.internalCounter++, state];`,
};

const PRODUCT = '{"serial_number":9007199254740993,"list_price":"5 EUR","added_at":1000,"stock_state":"in"}';

export const PLAIN_SCRIPT = `
  import { createRegistry, JsonDataError, typeRefOf } from "modelwire";
  import { Money, Product, productAdapter, Shelf, shopRegistry } from "shop";
  const registry = createRegistry(shopRegistry);
  const product = registry.adapter(Product).fromJson('${PRODUCT}');
  const { error } = productAdapter.tryFromJson('${PRODUCT.replace("5 EUR", "free")}');
  const free = (type) => (type.rawType === Money ? { decode: () => new Money(0, "EUR") } : undefined);
  console.log(JSON.stringify({
    product: [product instanceof Product, String(product.serialNumber), String(product.listPrice), +product.addedAt],
    written: productAdapter.toJson(product),
    names: [...registry].map(([model]) => registry.nameOf(model)).sort(),
    error: [error instanceof JsonDataError, ...error.issues.map(({ code, path }) => code + " at " + path)],
    shelf: shopRegistry.adapter(typeRefOf(Shelf, typeRefOf(Product))).fromJson('{"shelfRows":[${PRODUCT}]}').shelfRows[0] instanceof Product,
    overridden: shopRegistry.with(free).adapter(Product).fromJson('${PRODUCT}').listPrice.wholeUnits === 0,
  }));`;

export const APP = {
  "src/cart.ts": `
    import { JsonClass } from "modelwire";
    import type { Dimensions, Product, Shelf, Stock } from "shop";
    @JsonClass({ naming: "snake_case" })
    export class Cart { mainItem?: Product; items: Product[] = []; shelf?: Shelf<Cart>; orderedAt?: Date; box?: Dimensions; state?: Stock; }`,
  "src/main.ts": `
    import { createRegistry, defineAdapter, JsonDataError, typeAdapter } from "modelwire";
    import { lenientStock, Money, Product, productAdapter, shopRegistry } from "shop";
    import { registry } from "virtual:adapter-registry";
    import { Cart } from "./cart";

    const both = registry.with(shopRegistry);
    const text = '{"items":[${PRODUCT}],"shelf":{"shelfRows":[{"items":[]}]},"ordered_at":"2020-01-01T00:00:00.000Z","box":{"w":7}}';
    const cart = both.adapter(Cart).fromJson(text);
    const [item] = cart.items;
    const { wholeUnits, currencyCode } = item.listPrice;
    console.log([item instanceof Product, cart.shelf!.shelfRows[0] instanceof Cart, wholeUnits, currencyCode, item.listPrice.doubleUnits(), +item.addedAt, cart.box!.widthMm].join(" "));
    console.log("same document: " + (both.adapter(Cart).toJson(cart) === text));

    const result = shopRegistry.with(registry).adapter(Cart).tryFromJson('{"items":[${PRODUCT.replace("1000", '"x"')}],"state":"gone"}');
    if (!result.ok) console.log((result.error instanceof JsonDataError) + " " + result.error.issues.map(({ code, path }) => code + " at " + path.join(".")).join(", "));
    console.log([both.size, both.nameOf(Product), registry.id !== shopRegistry.id].join(" "));

    const free = defineAdapter<Money>({ decode: () => new Money(0, "XXX") });
    const [changed, kept] = [both.with(free), both].map((from) => from.adapter(Cart).fromJson(text).items[0]);
    const { state } = both.with(lenientStock).adapter(Cart).fromJson('{"state":"gone"}');
    console.log("overridden: " + changed.listPrice + ", " + kept.stockState + " " + kept.listPrice + ", " + state);
    console.log("by adapter: " + (typeAdapter<Product[]>(createRegistry(productAdapter)).fromJson('[${PRODUCT}]')[0] instanceof Product));
    try {
      registry.adapter(Cart);
    } catch (error) {
      console.log((error as Error).message.split(". ")[0]);
    }`,
};
