import { JsonClass } from "modelwire";

export function make() {
  @JsonClass()
  class Post {}
  return Post;
}
