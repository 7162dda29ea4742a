import { JsonClass, JsonConstructor } from "modelwire";

@JsonClass()
export class Post {
  @JsonConstructor static draft() {
    return new Post();
  }
  @JsonConstructor static blank() {
    return new Post();
  }
}
