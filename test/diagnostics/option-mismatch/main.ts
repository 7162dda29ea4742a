import { Json, JsonClass } from "modelwire";

@JsonClass()
export class Post {
  @Json({ default: 0 }) title!: string;
}
