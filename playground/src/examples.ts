import type { ModelClass } from "modelwire";
import { Forecast } from "./models/forecast.ts";
import { Order } from "./models/order.ts";
import { Post } from "./models/post.ts";
import brokenForecast from "./samples/forecast.broken.json?raw";
import forecast from "./samples/forecast.json?raw";
import brokenOrder from "./samples/order.broken.json?raw";
import order from "./samples/order.json?raw";
import brokenPost from "./samples/post.broken.json?raw";
import post from "./samples/post.json?raw";

/** Every model has this method, which a plain object from `JSON.parse` would lack. */
export interface Model {
  summary(): string;
}

export interface Example {
  model: ModelClass<Model>;
  validSample: string;
  brokenSample: string;
}

export const examples: [Example, ...Example[]] = [
  { model: Order, validSample: order, brokenSample: brokenOrder },
  { model: Post, validSample: post, brokenSample: brokenPost },
  { model: Forecast, validSample: forecast, brokenSample: brokenForecast },
];
