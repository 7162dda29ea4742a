import { typeAdapter } from "modelwire";
import type { Activity } from "./activity";
import type { Catalog } from "./catalog";
import type { FeatureCollection } from "./geo";
import type { Message } from "./message";
import type { SearchResults } from "./twitter";

export const adapters = new Map<string, unknown>([
  ["twitter", typeAdapter<SearchResults>()],
  ["citm_catalog", typeAdapter<Catalog>()],
  ["canada", typeAdapter<FeatureCollection>()],
  ["message", typeAdapter<Message>()],
  ["subtypes", typeAdapter<Activity[]>()],
]);
