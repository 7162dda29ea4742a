import { JsonClass, typeAdapter } from "modelwire";

@JsonClass({ discriminator: "type" })
export abstract class Animal {
  static parse = (text: string) => typeAdapter<Animal>().fromJson(text);
}
