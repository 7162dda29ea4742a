// Packages that describe a standard format.
import type { Case } from "../support/project.ts";

export const fhir: Case = {
  packages: ["@types/fhir"],
  summary: "`FhirResource`, the union of all R4 resources, and `Patient`, `Observation` and `Bundle`",
  source: 'import type { Bundle, FhirResource, Observation, Patient } from "fhir/r4";',
  types: ["FhirResource", "Patient", "Observation", "Bundle<Patient>"],
};

export const estree: Case = {
  packages: ["@types/estree"],
  summary: "`Program` and `Node`, with an adapter for `RegExp`",
  source: `
    import type { Node, Program } from "estree";
    import { defineAdapter } from "modelwire";

    export const pattern = defineAdapter<RegExp, string>({
      register: true,
      decode: (text) => new RegExp(text),
      encode: (value) => value.source,
    });`,
  custom: { RegExp: ["^a+$", "[0-9]"] },
  types: ["Program", "Node"],
};

export const geojson: Case = {
  packages: ["@types/geojson"],
  summary: "`GeoJSON`, and a `FeatureCollection` with its own properties",
  source: 'import type { FeatureCollection, GeoJSON, Polygon } from "geojson";',
  types: ["GeoJSON", "FeatureCollection<Polygon, { name: string }>"],
};

export const har: Case = {
  packages: ["@types/har-format"],
  summary: "`Har` and `Entry`",
  source: 'import type { Entry, Har } from "har-format";',
  types: ["Har", "Entry"],
};
