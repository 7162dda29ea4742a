import { Json, JsonClass } from "modelwire";

interface Audit {
  author: string;
}

@JsonClass()
export class Note {
  @Json({ flatten: true }) audit!: Audit;
  @Json({ rest: true }) others!: Record<string, unknown>;
}
