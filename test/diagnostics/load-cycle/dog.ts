import { JsonClass } from "modelwire";
import { Animal } from "./main";

@JsonClass()
export class Dog extends Animal {}
