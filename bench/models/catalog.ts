// A concert catalogue: many small objects, integers, and tables keyed by id.
import { JsonClass } from "modelwire";

@JsonClass()
export class Concert {
  description!: string | null;
  id!: number;
  logo!: string | null;
  name!: string;
  subTopicIds!: number[];
  subjectCode!: string | null;
  subtitle!: string | null;
  topicIds!: number[];
}

@JsonClass()
export class Price {
  constructor(
    readonly amount: number,
    readonly audienceSubCategoryId: number,
    readonly seatCategoryId: number,
  ) {}
}

@JsonClass()
export class Area {
  constructor(
    readonly areaId: number,
    readonly blockIds: number[],
  ) {}
}

@JsonClass()
export class SeatCategory {
  constructor(
    readonly areas: Area[],
    readonly seatCategoryId: number,
  ) {}
}

@JsonClass()
export class Performance {
  eventId!: number;
  id!: number;
  logo!: string | null;
  name!: string | null;
  prices!: Price[];
  seatCategories!: SeatCategory[];
  seatMapImage!: string | null;
  start!: number;
  venueCode!: string;
}

@JsonClass()
export class Catalog {
  areaNames!: Record<string, string>;
  audienceSubCategoryNames!: Record<string, string>;
  blockNames!: Record<string, string>;
  events!: Record<string, Concert>;
  performances!: Performance[];
  seatCategoryNames!: Record<string, string>;
  subTopicNames!: Record<string, string>;
  subjectNames!: Record<string, string>;
  topicNames!: Record<string, string>;
  topicSubTopics!: Record<string, number[]>;
  venueNames!: Record<string, string>;
}
