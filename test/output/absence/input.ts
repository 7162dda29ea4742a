import { Json, JsonClass } from "modelwire";

@JsonClass({ omitNulls: true, unknownKeys: "error" })
export class Settings {
  nickname?: string;
  limit: number | null = 9;
  @Json({ aliases: ["colour"] }) color!: string | null;
  @Json({ default: () => [] }) tags!: string[];
  @Json({ nullAsAbsent: true }) volume?: number;
}
