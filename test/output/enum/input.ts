import { typeAdapter } from "modelwire";

/** @json { by: "name", naming: "snake_case" } */
export enum Plan {
  FreeTrial,
  Pro,
  /** @json { fallback: true } */
  Other,
}
export const plans = typeAdapter<Plan>();
