import { Json, JsonClass } from "modelwire";

@JsonClass()
export class Odd {
  @Json("</script>") json!: string;
  @Json("__proto__") class!: number;
  @Json("toString") at?: boolean;
}
