import { JsonClass } from "modelwire";

@JsonClass()
export class Post {
  tags = [];
}
