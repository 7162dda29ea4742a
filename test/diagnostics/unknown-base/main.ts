import { JsonClass } from "modelwire";

@JsonClass()
export class Failure extends Error {}
