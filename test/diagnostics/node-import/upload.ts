import { JsonClass } from "modelwire";
import { readFileSync } from "node:fs";

@JsonClass()
export class Upload {
  read = () => readFileSync("upload.bin");
}
