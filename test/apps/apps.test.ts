// One small shop, written four times. Each folder is laid over ./shared, which has the models and the calls to the API.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import react from "@vitejs/plugin-react";
import vue from "@vitejs/plugin-vue";
import modelwire from "modelwire/vite";
import type { Browser } from "playwright-core";
import { build, preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { createProject, link, readFiles, scripts } from "../bundlers/support/project.js";
import { describeInChromium, launchChromium } from "../support/chromium.js";

const APPS = {
  react: {
    plugins: () => [react()],
    packages: "react react-dom react-router @tanstack/react-query react-hook-form mobx mobx-react-lite",
  },
  vue: { plugins: () => [vue()], packages: "vue vue-router pinia" },
  svelte: { plugins: () => [svelte({ configFile: false })], packages: "svelte svelte-spa-router" },
  lit: { plugins: () => [], packages: "lit @lit-labs/router @lit/task" },
};

const WAYS = {
  "mangle: true": { options: { mangle: { report: "mangling.json" } }, build: {} },
  "terser's mangle.properties": {
    options: {},
    build: { minify: "terser", terserOptions: { mangle: { properties: true } } },
  },
} as const;

const MEMBERS = `firstName lastName wholeName productTitle unitCents unitCount townName postedOn placedAt orderedBy
  orderStage lineItems deliverTo trackingCode totalCents describeOrder redirectTo pageOrders pageSize openCount`.split(
  /\s+/,
);
/** What every app reaches by name, with where it does so. React Hook Form also takes a field as a string. */
const KEPT = {
  pageSize: ["object-key", "src/api.ts:5:"],
  openCount: ["foreign-object", "src/api.ts:18:"],
  trackingCode: ["string", "src/api.ts:21:"],
};
const keptIn = (app: string) => ({ ...KEPT, ...(app === "react" && { townName: ["string", "src/edit.tsx:21:"] }) });

const ORDER = {
  id: "A-1",
  created_at: "2024-05-01T10:00:00.000Z",
  ordered_by: { first_name: "Ada", last_name: "Lovelace" },
  order_stage: "shipped",
  line_items: [
    { product_title: "Tea", unit_cents: 250, unit_count: 2 },
    { product_title: "Cake", unit_cents: 400, unit_count: 1 },
  ],
  deliver_to: { town_name: "London", posted_on: "2024-05-02T00:00:00.000Z" },
  tracking_code: "XY9",
};
const PATIENCE = { timeout: 30_000 };

describeInChromium("an application with a framework", () => {
  let browser: Browser;
  beforeAll(async () => {
    // The frameworks choose their production code by it.
    vi.stubEnv("NODE_ENV", "production");
    browser = await launchChromium();
  });
  afterAll(() => {
    vi.unstubAllEnvs();
    return browser.close();
  });

  async function shop(root: string) {
    const server = await preview({
      root,
      configFile: false,
      logLevel: "silent",
      preview: { host: "127.0.0.1", port: 0 },
    });
    onTestFinished(() => server.close());
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const errors: string[] = [];
    const queries = new Set<string>();
    let saved: unknown;
    page.on("pageerror", (error) => errors.push(String(error)));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.route("**/api/stats", (route) => route.fulfill({ json: { openCount: 7 } }));
    await page.route("**/api/orders/A-1", (route) => route.fulfill({ json: (saved = route.request().postDataJSON()) }));
    await page.route(/\/api\/orders\?/, (route) => {
      queries.add(new URL(route.request().url()).search);
      return route.fulfill({ json: { page_orders: [ORDER], page_size: 10, open_count: 1 } });
    });
    const texts = (selector: string) => expect.poll(() => page.locator(selector).allInnerTexts(), PATIENCE);

    await page.goto(server.resolvedUrls!.local[0]);
    await texts("h1, li p, li small").toEqual(["7 open", "Ada Lovelace: Tea and Cake, 2024, on its way", "A-1 XY9"]);
    await page.getByText("Pick").click();
    await texts("output").toEqual(["900"]);
    await page.getByText("Edit").click();
    await expect.poll(() => page.locator("input").inputValue(), PATIENCE).toBe("London");
    await page.locator("input").fill("Leeds");
    await page.getByText("Save").click();
    await texts("h2").toEqual(["Goes to Leeds"]);

    expect(saved).toEqual({ ...ORDER, deliver_to: { town_name: "Leeds", posted_on: null } });
    expect([...queries]).toEqual(["?pageSize=10&sortOrder=asc"]);
    expect(errors).toEqual([]);
  }

  describe.each(Object.entries(APPS))("%s", (app, { plugins, packages }) => {
    test.each(Object.entries(WAYS))("works with %s, and has lost the models' members", async (_, way) => {
      const root = createProject({
        ...readFiles(join(import.meta.dirname, "shared")),
        ...readFiles(join(import.meta.dirname, app)),
      });
      link(root, ...packages.split(" "));
      await build({
        root,
        configFile: false,
        logLevel: "silent",
        plugins: [...plugins(), modelwire(way.options)],
        build: way.build,
      });

      const chunks = Object.values(scripts(root));
      expect(chunks.length).toBeGreaterThan(1);
      const words = new Set(chunks.join().match(/\w+/g));
      expect(MEMBERS.filter((name) => words.has(name)).sort()).toEqual(Object.keys(keptIn(app)).sort());
      await shop(root);

      if (!("mangle" in way.options)) return;
      const { members } = JSON.parse(readFileSync(join(root, "mangling.json"), "utf8"));
      for (const [member, [kept, line]] of Object.entries(keptIn(app)))
        expect(members).toContainEqual(
          expect.objectContaining({ member, kept, position: expect.stringContaining(line) }),
        );
    });
  });
});
