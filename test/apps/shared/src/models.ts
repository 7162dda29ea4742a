import { type Int, Json, JsonClass } from "modelwire";

export enum Stage {
  Packed = "packed",
  Shipped = "shipped",
}

@JsonClass({ naming: "snake_case" })
export class Buyer {
  constructor(
    readonly firstName: string,
    readonly lastName: string,
  ) {}

  get wholeName(): string {
    return `${this.firstName} ${this.lastName}`;
  }
}

@JsonClass({ naming: "snake_case" })
export class LineItem {
  productTitle!: string;
  unitCents!: Int;
  unitCount: Int = 1;
}

/** @json { naming: "snake_case" } */
export interface Delivery {
  townName: string;
  postedOn: Date | null;
}

@JsonClass({ naming: "snake_case" })
export class Order {
  id!: string;
  @Json("created_at") placedAt!: Date;
  orderedBy!: Buyer;
  orderStage!: Stage;
  lineItems!: LineItem[];
  deliverTo!: Delivery;
  trackingCode = "";

  get totalCents(): number {
    return this.lineItems.reduce((sum, { unitCents, unitCount }) => sum + unitCents * unitCount, 0);
  }

  describeOrder(): string {
    const titles = this.lineItems.map((item) => item.productTitle).join(" and ");
    const stage = this.orderStage === Stage.Shipped ? "on its way" : "waiting";
    return `${this.orderedBy.wholeName}: ${titles}, ${this.placedAt.getUTCFullYear()}, ${stage}`;
  }

  redirectTo(town: string): void {
    const delivery: Delivery = { townName: town, postedOn: null };
    this.deliverTo = delivery;
  }
}

@JsonClass({ naming: "snake_case" })
export class OrderPage {
  pageOrders!: Order[];
  pageSize!: Int;
  openCount!: Int;
}
