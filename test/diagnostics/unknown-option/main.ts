import { Json, JsonClass } from "modelwire";

@JsonClass()
export class Post {
  @Json({ alias: ["headline"] }) title!: string;
}
