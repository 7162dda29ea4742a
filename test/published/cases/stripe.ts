import type { Case } from "../support/project.ts";

export const stripe: Case = {
  packages: ["stripe"],
  summary: "`Event`, `Customer`, `Invoice`, other resources and parameters, with an adapter for `Decimal`",
  source: `
    import { defineAdapter } from "modelwire";
    import Stripe from "stripe";

    export const decimal = defineAdapter<Stripe.Decimal, string>({
      register: true,
      decode: (text) => Stripe.Decimal.from(text),
      encode: (value) => value.toString(),
    });`,
  custom: { DecimalImpl: ["0", "19.99", "-0.000000000001"] },
  types: [
    "Stripe.Event",
    "Stripe.Customer",
    "Stripe.Invoice",
    "Stripe.Subscription",
    "Stripe.PaymentIntent",
    "Stripe.Price",
    "Stripe.Checkout.Session",
    "Stripe.ApiList<Stripe.Charge>",
    "Stripe.CustomerCreateParams",
    "Stripe.PriceCreateParams",
  ],
};
