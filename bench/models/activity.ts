// Labelled subtypes, with dates and an enum.
import { JsonClass } from "modelwire";

export enum Channel {
  Web = "web",
  Mobile = "mobile",
  Store = "store",
}

@JsonClass({ discriminator: "kind", naming: "snake_case" })
export abstract class Activity {
  accountId!: number;
  happenedAt!: Date;
  channel!: Channel;
}

@JsonClass({ label: "visit" })
export class Visit extends Activity {
  pagePath!: string;
}

@JsonClass({ label: "purchase" })
export class Purchase extends Activity {
  totalPrice!: number;
  itemCodes!: string[];
}

@JsonClass({ label: "refund" })
export class Refund extends Activity {
  boughtAt!: Date;
  reasonGiven!: string | null;
}
