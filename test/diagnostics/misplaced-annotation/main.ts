import { Json, JsonClass } from "modelwire";

@JsonClass()
export class Post {
  @Json("count") static count = 0;
}
