import { JsonClass } from "modelwire";

@JsonClass()
export class Post {
  title: string;
  constructor(headline: string) {
    this.title = headline;
  }
}
