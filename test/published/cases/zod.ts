import type { Case } from "../support/project.ts";

export const zod: Case = {
  packages: ["zod"],
  summary: "`z.infer` and `z.input` of objects, unions, transforms and recursive schemas",
  needsChecker: true,
  source: `
    import { z } from "zod";

    enum Priority { Low, High }

    const Payment = z.discriminatedUnion("method", [
      z.object({ method: z.literal("card"), last4: z.string().length(4) }),
      z.object({ method: z.literal("transfer"), iban: z.string(), due: z.date().optional() }),
    ]);

    const Order = z.object({
      id: z.uuid().brand<"OrderId">(),
      reference: z.templateLiteral(["order-", z.number()]),
      status: z.enum(["open", "paid", "sent"]),
      priority: z.enum(Priority),
      placed: z.date(),
      total: z.bigint(),
      note: z.string().nullable(),
      coupon: z.string().nullish(),
      count: z.number().int().default(1),
      weight: z.string().transform((text) => text.length),
      lines: z.array(z.object({ sku: z.string(), price: z.number() }).readonly()),
      position: z.tuple([z.number(), z.number()], z.string()),
      labels: z.record(z.string(), z.union([z.string(), z.boolean()])),
      stock: z.record(z.enum(["north", "south"]), z.number()),
      tags: z.set(z.string()),
      rates: z.map(z.string(), z.number()),
      payment: Payment,
      extra: z.unknown(),
    });

    const Category = z.object({
      name: z.string(),
      get parent() { return Category.optional(); },
      get children() { return z.array(Category); },
    });

    const Patch = Order.pick({ status: true, note: true, lines: true }).partial().extend({ version: z.int() });
    const Loose = z.looseObject({ id: z.number() });
    const Both = z.intersection(Payment, z.object({ amount: z.number() }));
    const Document = z.object({ body: z.json() });`,
  types: [
    ...["Order", "Payment", "Category", "Patch", "Loose", "Both", "Document"].map((name) => `z.infer<typeof ${name}>`),
    "z.input<typeof Order>",
  ],
};
