// Loaded on demand, as these texts are a large part of the bundle.
import { jsonSchema, type ModelClass } from "modelwire";
import type { Example } from "../examples.ts";
import { Forecast } from "../models/forecast.ts";
import forecastAdapter from "../models/forecast.ts?generated";
import forecastSource from "../models/forecast.ts?raw";
import { Order } from "../models/order.ts";
import orderAdapter from "../models/order.ts?generated";
import orderSource from "../models/order.ts?raw";
import { Post } from "../models/post.ts";
import postAdapter from "../models/post.ts?generated";
import postSource from "../models/post.ts?raw";
import { element } from "./dom.ts";
import { highlight } from "./highlight.ts";

const texts = new Map<ModelClass, { source: string; adapter: string; schema: unknown }>([
  [Order, { source: orderSource, adapter: orderAdapter, schema: jsonSchema<Order>() }],
  [Post, { source: postSource, adapter: postAdapter, schema: jsonSchema<Post>() }],
  [Forecast, { source: forecastSource, adapter: forecastAdapter, schema: jsonSchema<Forecast>() }],
]);

export function sourceView({ model }: Example): HTMLElement[] {
  return listing(texts.get(model)!.source);
}

export function adapterView({ model }: Example): HTMLElement[] {
  return listing(texts.get(model)!.adapter);
}

export function schemaView({ model }: Example): HTMLElement[] {
  return listing(JSON.stringify(texts.get(model)!.schema, null, 2));
}

function listing(code: string): HTMLElement[] {
  return [element("pre", "", highlight(code))];
}
