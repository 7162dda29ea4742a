import type { Case } from "../support/project.ts";
import { drizzle } from "./drizzle.ts";
import { estree, fhir, geojson, har } from "./formats.ts";
import { octokitApi, octokitWebhooks } from "./octokit.ts";
import { openai } from "./openai.ts";
import { prisma } from "./prisma.ts";
import { stripe } from "./stripe.ts";
import { typeFest } from "./type-fest.ts";
import { typeorm } from "./typeorm.ts";
import { zod } from "./zod.ts";

/** In the order of the table in docs/types.md. */
export const CASES: Case[] = [
  stripe,
  openai,
  octokitApi,
  octokitWebhooks,
  typeFest,
  zod,
  drizzle,
  prisma,
  typeorm,
  fhir,
  estree,
  geojson,
  har,
];
