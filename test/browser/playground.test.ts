import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, createServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { describeInChromium, launchChromium } from "../support/chromium.ts";

const root = fileURLToPath(new URL("../../playground", import.meta.url));
const sample = (name: string) => readFileSync(join(root, `src/samples/${name}.json`), "utf8");
const LOOPBACK = { host: "127.0.0.1", port: 0 };

async function devServer(scratch: string) {
  return (await createServer({ root, cacheDir: scratch, logLevel: "warn", server: LOOPBACK })).listen();
}

async function productionServer(outDir: string) {
  const config = { root, logLevel: "warn", build: { outDir, emptyOutDir: true }, preview: LOOPBACK } as const;
  vi.stubEnv("NODE_ENV", "production");
  await build(config).finally(vi.unstubAllEnvs);
  return preview(config);
}

for (const [name, serve, isMangled] of [
  ["the playground in the dev server", devServer, false],
  ["the playground's mangled build", productionServer, true],
] as const) {
  describeInChromium(name, () => {
    let scratch, server, browser, page, errors;
    const choose = (tab: string) => page.getByRole("tab", { name: tab, exact: true }).click();
    const type = (text: string) => page.getByLabel("JSON input").fill(text);
    const textOf = (selector: string) => page.locator(selector).innerText();
    const waitForView = (text: string) => page.locator("#view", { hasText: text }).waitFor();

    beforeAll(async () => {
      scratch = mkdtempSync(join(tmpdir(), "modelwire-playground-"));
      [server, browser] = await Promise.all([serve(scratch), launchChromium()]);
      page = await browser.newPage();
      page.setDefaultTimeout(90_000);
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    });
    beforeEach(async () => {
      errors = [];
      await page.setViewportSize({ width: 1400, height: 800 });
      await page.goto(server.resolvedUrls.local[0]);
    });
    afterEach(() => expect(errors).toEqual([]));
    afterAll(async () => {
      await Promise.all([browser?.close(), server?.close()]);
      rmSync(scratch, { recursive: true, force: true });
    });

    test("decodes each model's sample to instances with methods, and writes it back", async () => {
      expect(await textOf("#status")).toBe("No issues");
      expect(await textOf("#decoded")).toContain("Order summary() → €98.50, card ending 4242");
      expect(await textOf("#decoded")).toContain("placedAt: Date(2025-03-14T08:30:00.000Z)");
      const order = { ...JSON.parse(sample("order")), created_at: "2025-03-14T08:30:00.000Z" };
      order.line_items[0].quantity = 1;
      expect(JSON.parse(await textOf("#written"))).toEqual(order);

      await choose("Post");
      expect(await textOf("#decoded")).toContain("1 reply to @observatory");
      expect(await textOf("#written")).toContain('"id": 1900465313726398465,');

      await choose("Forecast");
      expect(await textOf("#decoded")).toContain("Lisbon is warmest on Saturday");
      expect(JSON.parse(await textOf("#written"))).toEqual(JSON.parse(sample("forecast")));
    });

    test("lists every issue of a broken sample, and where the syntax is bad", async () => {
      const paths = {
        Order:
          "$.order_number $.paid_with.method $.created_at $.line_items[0].title $.line_items[0].unit_cents $.line_items[1].quantity",
        Post: "$.time $.by.home_page $.hash_tags[1] $.replies[0].id $.replies[0].by",
        Forecast: '$["lat-lon"] $.days.Friday.sky $.days.Saturday $.units',
      };
      for (const [model, expected] of Object.entries(paths)) {
        await choose(model);
        await page.getByRole("button", { name: "Broken" }).click();
        expect(await page.locator(".issues code").allInnerTexts()).toEqual(expected.split(" "));
      }
      await type('{\n  "days": ]');
      expect(await textOf("#status")).toBe("1 issue");
      expect(await textOf("#decoded")).toContain("line 2, column 11");
      expect(await textOf("#written")).toContain("nothing to write");
    });

    test(`shows that classes and fields ${isMangled ? "were renamed" : "keep their names"}`, async () => {
      const rows = [];
      for (const model of ["Order", "Post", "Forecast"]) {
        await choose(model);
        await waitForView(model);
        rows.push(...(await page.locator(".names tbody tr").allInnerTexts()).map((row) => row.split("\t")));
      }
      expect(rows).toHaveLength(31);
      expect(rows.map(([source, , json]) => `${source} ${json}`)).toEqual(
        expect.arrayContaining([
          "placedAt created_at",
          "giftMessage gift_message",
          "unitCount quantity",
          "homePage home_page",
          "Card ",
        ]),
      );
      for (const [source, minified] of rows) expect(minified).toMatch(isMangled ? /^[\w$]{1,3}$/ : source);
      expect(rows.filter(([source, , json]) => !json && /^[a-z]/.test(source))).toEqual([]);
    });

    test("loads the source, the adapter and the schema only when they are asked for", async () => {
      const requests = () => page.evaluate("performance.getEntriesByType('resource').map(({ name }) => name).join()");
      expect(await requests()).not.toMatch(/\/code[.-]/);
      await choose("Model");
      await waitForView("export class Order");
      expect(await requests()).toMatch(/\/code[.-]/);
      await choose("Adapter");
      await waitForView("modelwire/internal");
      expect(await textOf("#view")).toMatch(/^function orderCodec[^]*new Order\(/);
      expect(await textOf("#view")).not.toContain(root);
      await choose("JSON Schema");
      await choose("Forecast");
      await waitForView('"$schema"');
      await waitForView("place-name");
      expect(await textOf("#view")).toContain('"additionalProperties": false');
    });

    test("shows pasted text as text", async () => {
      const markup = "<b id=pasted>bold</b>";
      await type(JSON.stringify({ ...JSON.parse(sample("order")), gift_message: markup }));
      for (const pane of ["#coloured", "#decoded", "#written"]) expect(await textOf(pane)).toContain(markup);
      expect(await page.locator("#pasted").count()).toBe(0);
      await choose("Forecast");
      await type(JSON.stringify({ "lat-lon": markup, [markup]: 1 }));
      expect((await textOf("#decoded")).split(markup).length).toBeGreaterThan(2);
      expect(await page.locator("#pasted").count()).toBe(0);
    });

    test("works by keyboard alone", async () => {
      const press = async (...keys: string[]) => {
        for (const key of keys) await page.keyboard.press(key);
      };
      await press("Tab", "ArrowRight", "Tab", "Tab", "Enter");
      expect(await textOf("#decoded")).toContain("$.hash_tags[1]");
      await press("Tab", "ControlOrMeta+a", "1");
      expect(await textOf("#decoded")).toContain("expected an object, got 1");
      await press("Tab", "Tab", "Tab", "End");
      await waitForView("hash_tags");
      await waitForView('"$schema"');
    });

    test("fits a phone", async () => {
      await page.setViewportSize({ width: 340, height: 700 });
      await type(JSON.stringify({ ...JSON.parse(sample("order")), order_number: "x".repeat(300) }));
      await choose("Adapter");
      await waitForView("modelwire/internal");
      const overflowing = await page.$$eval("html, section", (all) =>
        all.filter((one) => one.scrollWidth > one.clientWidth),
      );
      expect(overflowing).toEqual([]);
    });

    test("runs under a policy that forbids eval", async () => {
      // From a timer, since the test driver's own calls are exempt.
      const outcome = await page.evaluate(
        `new Promise((resolve) => setTimeout(() => { try { resolve(Function("return 1")()) } catch (error) { resolve(error.name) } }))`,
      );
      expect(outcome).toBe("EvalError");
      errors = errors.filter((message) => !message.includes("unsafe-eval"));
    });
  });
}
