import { Json, JsonClass } from "modelwire";

/** A weather forecast. Unlike the other models, it refuses keys that it does not know. */
@JsonClass({ naming: "kebab-case", unknownKeys: "error" })
export class Forecast {
  placeName!: string;
  @Json("lat-lon") mapPoint!: [latitude: number, longitude: number];
  @Json("days") byWeekday!: Map<string, Outlook>;

  summary(): string {
    const [warmest] = [...this.byWeekday].sort(([, a], [, b]) => b.highCelsius - a.highCelsius);
    return warmest ? `${this.placeName} is warmest on ${warmest[0]}` : "no days";
  }
}

@JsonClass({ naming: "kebab-case", unknownKeys: "error" })
export class Outlook {
  constructor(
    /** @json "sky" */ readonly skyCover: "clear" | "cloudy" | "rain",
    /** @json "low" */ readonly lowCelsius: number,
    /** @json "high" */ readonly highCelsius: number,
  ) {
    if (lowCelsius > highCelsius) throw new RangeError("the low is above the high");
  }

  summary(): string {
    return `${this.skyCover}, ${this.lowCelsius} to ${this.highCelsius} °C`;
  }
}
