import { defineAdapter, Json, JsonClass } from "modelwire";

export const hex = defineAdapter<number, string>({
  decode: (text) => parseInt(text, 16),
  encode: (color) => color.toString(16),
});

@JsonClass()
export class Theme {
  @Json({ using: hex }) tint!: number;
  @Json({ minLength: 1, pattern: /^\w+$/ }) title!: string;
}
