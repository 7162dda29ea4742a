import { rmSync } from "node:fs";
import { join } from "node:path";
import vue from "@vitejs/plugin-vue";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import modelwire from "modelwire/vite";
import type { Browser } from "playwright-core";
import * as vite8 from "vite";
import * as vite7 from "vite7";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { describeInChromium, launchChromium } from "../support/chromium.js";
import { app, PRINTED, split } from "./support/app.js";
import { EDITS, FIRST_REPORT, watched } from "./support/edits.js";
import { createProject, link, node, readFiles, repository, scripts, write } from "./support/project.js";

const VERSIONS = [
  ["Vite 8", vite8],
  ["Vite 7", vite7 as unknown as typeof vite8],
] as const;
const PATIENCE = { timeout: 40_000, interval: 25 };
const html = '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="/src/main.ts"></script>';

const base = (root: string, ...plugins: any[]): vite8.InlineConfig => ({
  root,
  configFile: false,
  logLevel: "silent",
  plugins: [...plugins, modelwire()],
});

async function serve(vite: typeof vite8, config: vite8.InlineConfig) {
  const server = await vite.createServer({ ...config, server: { host: "127.0.0.1", port: 0, ...config.server } });
  onTestFinished(() => server.close());
  return server;
}

/** A file event that comes before the watcher is ready is lost. */
const watching = (server: vite8.ViteDevServer, directory: string) =>
  expect.poll(() => server.watcher.getWatched()[directory]?.length, PATIENCE).toBeGreaterThan(0);

describe("on the server", () => {
  test("SSR follows every kind of edit", async () => {
    const root = createProject(watched);
    const server = await serve(vite8, { ...base(root), server: { middlewareMode: true, ws: false } });
    const report = () => server.ssrLoadModule("/src/report.ts").then((module) => module.report, String);
    expect(await report()).toBe(FIRST_REPORT);
    await watching(server, join(root, "src/types"));
    for (const [message, edit, expected] of EDITS) {
      edit(root);
      await expect.poll(report, { ...PATIENCE, message })[typeof expected === "string" ? "toBe" : "toMatch"](expected);
    }
  });

  test("a write that closely follows another is not lost", async () => {
    const root = createProject(watched);
    const [, edit, expected] = EDITS[0];
    // The first write is reported by hand. The second comes just after the plugin has seen the first, unreported.
    let writes = 0;
    const editor = { name: "editor", watchChange: () => void (writes++ || edit(root)) };
    const server = await serve(vite8, {
      ...base(root, editor),
      server: { middlewareMode: true, ws: false, watch: null },
    });
    const report = () => server.ssrLoadModule("/src/report.ts").then((module) => module.report, String);
    expect(await report()).toBe(FIRST_REPORT);
    write(root, { "src/types/addr.ts": "" });
    server.watcher.emit("change", join(root, "src/types/addr.ts"));
    await expect.poll(report, PATIENCE).toBe(expected);
  });

  test("a workspace package needs no dependency on modelwire, and its edits are seen", async () => {
    const note = (key: string) => ({
      "../common/note.ts": `/** @json */\nexport class Note { /** @json "${key}" */ text = "hi" }`,
    });
    const root = createProject({
      ...note("one"),
      "src/main.ts": `
        import { typeAdapter } from "modelwire";
        import { Note } from "../../common/note";
        export const json = typeAdapter<Note>().toJson(new Note());`,
    });
    const server = await serve(vite8, { ...base(root), server: { middlewareMode: true, ws: false } });
    const json = async () => (await server.ssrLoadModule("/src/main.ts")).json;
    expect(await json()).toBe('{"one":"hi"}');
    await watching(server, join(root, "../common"));
    write(root, note("two"));
    await expect.poll(json, PATIENCE).toBe('{"two":"hi"}');
  });

  test("a mangled SSR build works with the runtime left external", async () => {
    const root = createProject(app);
    const terserOptions = { mangle: { properties: true } };
    await vite8.build({ ...base(root), build: { ssr: "src/main.ts", minify: "terser", terserOptions } });
    expect(Object.values(scripts(root)).join()).toContain('"modelwire/internal"');
    const { printed, keys } = split((await node(root, "dist/main.js")).split("\n"));
    expect(printed).toEqual(PRINTED);
    expect(keys).not.toContain("nickName");
  });

  test("Vitest runs tests that use the registry", async () => {
    const plugin = JSON.stringify(join(repository, "packages/unplugin/dist/vite.js"));
    const root = createProject({
      ...watched,
      "vitest.config.ts": `import modelwire from ${plugin};\nexport default { plugins: [modelwire()] };`,
      "src/report.test.ts": `
        import { JsonClass, typeAdapter } from "modelwire";
        import { expect, test } from "vitest";
        import { report } from "./report";
        @JsonClass() class Local { at!: Date }
        test("models", () => {
          expect(report).toBe("${FIRST_REPORT}");
          expect(typeAdapter<Local>().fromJson('{"at":"1970-01-01"}').at).toEqual(new Date(0));
        });`,
    });
    link(root, "vitest");
    await node(root, "node_modules/vitest/vitest.mjs", "run", "--reporter=json", "--outputFile=out/result.json");
    const result = JSON.parse(readFiles(join(root, "out"))["result.json"]);
    expect(result).toMatchObject({ numPassedTests: 1, success: true });
  });
});

describeInChromium("in a browser", () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  async function open(url: string) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const logged: string[] = [];
    page.on("console", (message) => message.text().startsWith("[vite]") || logged.push(message.text()));
    page.on("pageerror", (error) => logged.push(String(error)));
    await page.goto(url);
    return { page, logged };
  }

  async function openDev(vite: typeof vite8, config: vite8.InlineConfig) {
    const server = await (await serve(vite, config)).listen();
    return { server, ...(await open(server.resolvedUrls!.local[0])) };
  }

  async function openBuild(vite: typeof vite8, config: vite8.InlineConfig) {
    await vite.build(config);
    const headers = { "Content-Security-Policy": "default-src 'self' data:" };
    const server = await vite.preview({ ...base(config.root!), preview: { host: "127.0.0.1", port: 0, headers } });
    onTestFinished(() => server.close());
    return open(server.resolvedUrls!.local[0]);
  }

  test.each(VERSIONS)(
    "%s's dev server follows every kind of edit, and shows errors in the overlay",
    async (_, vite) => {
      const root = createProject({
        ...watched,
        "index.html": html,
        "src/main.ts": 'import { report } from "./report";\ndocument.title = report;\nconsole.log("loaded");',
      });
      const { server, page, logged } = await openDev(vite, base(root));
      const shown = () =>
        page
          .evaluate(() => {
            const error = document
              .querySelector("vite-error-overlay")
              ?.shadowRoot!.querySelector(".window")!.textContent;
            return error ? `overlay ${error}` : document.title;
          })
          .catch(String);
      await expect.poll(shown, PATIENCE).toBe(FIRST_REPORT);
      await server.waitForRequestsIdle();
      await watching(server, join(root, "src/types"));
      // No dependency was found late, which would reload the page.
      expect(server.environments.client.depsOptimizer!.metadata.depInfoList).toEqual([]);
      expect(logged).toEqual(["loaded"]);
      for (const [message, edit, expected] of EDITS) {
        await expect.poll(() => server.ws.clients.size, PATIENCE).toBe(1);
        edit(root);
        const outcome = expect.poll(shown, { ...PATIENCE, message });
        await (typeof expected === "string"
          ? outcome.toBe(expected)
          : outcome.toMatch(new RegExp(`^overlay[^]*(?:${expected.source})`)));
      }
    },
  );

  test("an edit that changes no adapter stays a hot update", async () => {
    const view = (text: string) => ({
      "src/view.ts": `
        import { typeAdapter } from "modelwire";
        console.log(typeAdapter<{ word: string }>().toJson({ word: "${text}" }));
        import.meta.hot.accept();`,
    });
    const main = 'import "./report";\nimport "./view";\nconsole.log("loaded");';
    const root = createProject({ ...watched, ...view("one"), "index.html": html, "src/main.ts": main });
    const { server, logged } = await openDev(vite8, base(root));
    await expect.poll(() => logged, PATIENCE).toContain("loaded");
    await expect.poll(() => server.ws.clients.size, PATIENCE).toBe(1);
    await watching(server, join(root, "src"));
    write(root, view("two"));
    await expect.poll(() => logged, PATIENCE).toEqual(['{"word":"one"}', "loaded", '{"word":"two"}']);
  });

  test("a module that accepts hot updates gets the new adapters", async () => {
    const root = createProject({
      ...watched,
      "index.html": html,
      "src/main.ts": `
        import { registry } from "virtual:adapter-registry";
        import { report } from "./report";
        import { User } from "./user";
        document.title = registry.adapter(User).tryFromJson('{"addr":{"zip":1}}').ok + " " + report;
        import.meta.hot.accept();`,
    });
    const { server, page } = await openDev(vite8, base(root));
    const title = () => page.title().catch(String);
    await expect.poll(title, PATIENCE).toBe(`false ${FIRST_REPORT}`);
    await expect.poll(() => server.ws.clients.size, PATIENCE).toBe(1);
    await watching(server, join(root, "src/types"));
    // No renaming: Vite answers it with a late reload, and a page that is reloading misses hot updates.
    for (const [, edit, expected] of EDITS.slice(0, 3)) {
      edit(root);
      await expect.poll(title, PATIENCE).toBe(`true ${expected}`);
    }
    await watching(server, join(root, "more"));
    rmSync(join(root, "more/cat.ts"));
    await expect.poll(title, PATIENCE).toBe(`true ${EDITS[1][2]}`);
  });

  const withWorker = {
    ...app,
    "index.html": html,
    "src/lazy.css": "body { color: teal }",
    "src/lazy.ts": `import "./lazy.css";\n${app["src/lazy.ts"]}`,
    "src/worker.ts": `
      import { typeAdapter } from "modelwire";
      import { Item } from "./item";
      onmessage = (event) => postMessage({ decodedItem: typeAdapter<Item>().fromJson(event.data.rawText) });`,
    "src/main.ts": `${app["src/main.ts"]}
      const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      worker.onmessage = (event) => (document.title = "price " + event.data.decodedItem.unitPrice);
      worker.postMessage({ rawText: '{"unit_price":8}' });`,
  };

  async function expectApp({ page, logged }: Awaited<ReturnType<typeof open>>) {
    await expect.poll(() => page.title(), PATIENCE).toBe("price 8");
    await expect.poll(() => split(["", "", ...logged]).printed.slice(2), PATIENCE).toEqual(PRINTED);
    expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe("rgb(0, 128, 128)");
  }

  test("the dev server runs the app and its worker, with no decorator support", async () => {
    await expectApp(await openDev(vite8, base(createProject(withWorker))));
  });

  describe.each(VERSIONS)("%s: page, lazy chunk and worker agree on every name, under a strict CSP", (_, vite) => {
    const config = (root: string, options: object, build: object): vite8.InlineConfig => ({
      ...base(root),
      plugins: [modelwire(options)],
      // Listing the plugin for workers as well is a common habit.
      worker: { plugins: () => [modelwire(options)] },
      build,
    });
    const terser = (properties: unknown) => ({ minify: "terser", terserOptions: { mangle: { properties } } });

    test.each([
      ["a pattern", {}, terser({ regex: /./ }), /unitPrice|decodedItem|rawText/],
      ["terser's mangle.properties", {}, terser(true), /unitPrice|nickName/],
      ["mangle: true", { mangle: true }, {}, /unitPrice|nickName/],
    ])("with %s", async (_, options, build, gone) => {
      const root = createProject(withWorker);
      await expectApp(await openBuild(vite, config(root, options, build)));
      expect(Object.values(scripts(root)).join()).not.toMatch(gone);
      const first = scripts(root);
      await vite.build(config(root, options, build));
      expect(scripts(root)).toEqual(first);
    });
  });

  const model = (name: string) => `
    import { JsonClass, typeAdapter } from "modelwire";
    @JsonClass({ naming: "snake_case" }) export class ${name} { bornAt!: Date }`;
  const components = {
    "index.html": html,
    "src/types.ts": "export interface Stamp { at: Date }",
    "src/One.vue": `
      <script lang="ts">${model("FromVue")}</script>
      <script setup lang="ts">
        import type { Stamp } from "./types";
        const year = typeAdapter<FromVue>().fromJson('{"born_at":"2001-01-01"}').bornAt.getUTCFullYear();
        const other = typeAdapter<Stamp>().fromJson('{"at":"2002-01-01"}').at.getUTCFullYear();
      </script>
      <template><p>vue {{ year }} {{ other }}</p></template>`,
    "src/Two.svelte": `
      <script module lang="ts">${model("FromSvelte")}</script>
      <script lang="ts">
        import type { Stamp } from "./types";
        const year = typeAdapter<FromSvelte>().fromJson('{"born_at":"2003-01-01"}').bornAt.getUTCFullYear();
        const other = typeAdapter<Stamp>().fromJson('{"at":"2004-01-01"}').at.getUTCFullYear();
      </script>
      <p>svelte {year} {other}</p>`,
    "src/main.ts": `
      import { mount } from "svelte";
      import { registry } from "virtual:adapter-registry";
      import { createApp } from "vue";
      import One from "./One.vue";
      import Two from "./Two.svelte";
      createApp(One).mount(document.body.appendChild(document.createElement("div")));
      mount(Two, { target: document.body });
      document.body.appendChild(document.createElement("p")).textContent = "models " + registry.size;`,
  };

  async function openComponents(start: typeof openBuild) {
    const root = createProject(components);
    link(root, "vue", "svelte");
    const { page } = await start(vite8, base(root, vue(), svelte({ configFile: false })));
    const texts = () => page.locator("p").allTextContents().catch(String);
    await expect.poll(texts, PATIENCE).toEqual(["vue 2001 2002", "svelte 2003 2004", "models 2"]);
    return { root, texts };
  }

  test("Vue and Svelte components work in a build", async () => void (await openComponents(openBuild)));

  test("Vue and Svelte components work in the dev server, and follow edits", async () => {
    const { root, texts } = await openComponents(openDev);
    const edited = (file: "src/One.vue" | "src/Two.svelte") => ({
      [file]: components[file].replace("<Stamp>", "<{ at: Date }>").replace(/"at":"200/, '"at":"201'),
    });
    write(root, edited("src/One.vue"));
    await expect.poll(texts, PATIENCE).toContain("vue 2001 2012");
    write(root, edited("src/Two.svelte"));
    await expect.poll(texts, PATIENCE).toContain("svelte 2003 2014");
  });
});
