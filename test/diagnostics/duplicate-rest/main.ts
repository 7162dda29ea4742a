import { Json, JsonClass } from "modelwire";

@JsonClass()
export class Post {
  @Json({ rest: true }) some!: Record<string, string>;
  @Json({ rest: true }) more!: Record<string, string>;
}
