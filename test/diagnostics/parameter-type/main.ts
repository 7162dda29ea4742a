import { JsonClass } from "modelwire";

@JsonClass()
export class Post {
  at: Date;
  constructor(at: string) {
    this.at = new Date(at);
  }
}
