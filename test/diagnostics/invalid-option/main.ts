import { JsonClass } from "modelwire";

@JsonClass({ naming: "snakecase" })
export class Post {}
