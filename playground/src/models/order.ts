import { type Int, Json, JsonClass } from "modelwire";

export enum Status {
  Paid = "paid",
  Shipped = "shipped",
  /** @json { fallback: true } */
  Other = "other",
}

/** An order in a web shop. */
@JsonClass({ naming: "snake_case" })
export class Order {
  @Json("created_at") placedAt!: Date;
  @Json({ minLength: 1 }) lineItems!: LineItem[];

  constructor(
    readonly orderNumber: string,
    readonly orderStatus: Status,
    readonly paidWith: Payment,
    readonly giftMessage: string | null,
  ) {}

  summary(): string {
    const cents = this.lineItems.reduce((sum, item) => sum + item.totalCents, 0);
    return `${euros(cents)}, ${this.paidWith.summary()}`;
  }
}

@JsonClass({ naming: "snake_case" })
export class LineItem {
  constructor(
    /** @json "title" */ readonly itemTitle: string,
    /** @json { min: 0 } */ readonly unitCents: Int,
    /** @json { name: "quantity", min: 1 } */ readonly unitCount: Int = 1,
  ) {}

  get totalCents(): number {
    return this.unitCents * this.unitCount;
  }

  summary(): string {
    return `${this.unitCount} for ${euros(this.totalCents)}`;
  }
}

@JsonClass({ naming: "snake_case", discriminator: "method" })
export abstract class Payment {
  abstract summary(): string;
}

@JsonClass({ label: "card" })
export class Card extends Payment {
  @Json({ name: "last4", pattern: /^\d{4}$/ }) lastDigits!: string;

  summary(): string {
    return `card ending ${this.lastDigits}`;
  }
}

@JsonClass({ label: "invoice" })
export class Invoice extends Payment {
  dueDays: Int = 30;

  summary(): string {
    return `due in ${this.dueDays} days`;
  }
}

function euros(cents: number): string {
  return `€${(cents / 100).toFixed(2)}`;
}
