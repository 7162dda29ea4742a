import * as fs from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { attempt, freshCopy } from "./checkout.ts";

const clone = freshCopy("a fresh clone");
const start = (cwd: string, ...args: string[]) =>
  attempt(cwd, ["npm", "start", "--silent", ...args], { NODE_ENV: "production", CI: "true" });

let first;
beforeAll(async () => {
  first = await start(clone);
}, 600_000);

test("npm start installs, builds, and prints the sample's instances, JSON and renamed fields", () => {
  expect(first, first.stderr).toMatchObject({ status: 0, stderr: expect.stringContaining("pnpm") });
  expect(first.stdout).toContain('Order  summary() → "€98.50, card ending 4242"');
  expect(first.stdout).toContain("placedAt: Date(2025-03-14T08:30:00.000Z)");
  expect(first.stdout).toContain('"created_at": "2025-03-14T08:30:00.000Z"');
  expect(first.stdout).toMatch(/^ +LineItem +[\w$]{1,3}$/m);
  expect(first.stdout).toMatch(/^ +\.placedAt +\.[\w$]{1,3} +created_at$/m);
});

test("it leaves out the large packages that only tests of published types need", () => {
  const installed = fs.readdirSync(join(clone, "node_modules/.pnpm"));
  expect(installed).toContainEqual(expect.stringMatching(/^vite@/));
  expect(installed.filter((name) => /^(stripe|prisma|typeorm)@/.test(name))).toEqual([]);
});

test("it reads a file's bytes, from where npm was run, and does not install again", async () => {
  const sample = fs.readFileSync(join(clone, "playground/src/samples/order.json"), "utf8");
  fs.writeFileSync(join(clone, "docs/my order.json"), `\uFEFF${sample.replace("Happy", "Glædelig")}`, "utf16le");
  const { status, stdout, stderr } = await start(join(clone, "docs"), "my order.json");
  expect(status, stderr).toBe(0);
  expect(stdout).toContain('giftMessage: "Glædelig birthday!"');
  expect(stderr).not.toContain("pnpm");
});

test("a bad document lists its issues, with status 1", async () => {
  const { status, stdout, stderr } = await start(clone, "playground/src/samples/order.broken.json");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toContain("order.broken.json is not a valid Order");
  expect(stderr).toContain("$.line_items[0].title: required, but absent");
  expect(stderr).not.toMatch(/^ +at /m);
});

test.each([
  [["absent.json"], "absent.json: no such file or directory."],
  [["docs"], "docs: illegal operation on a directory."],
  [["a.json", "b.json"], "Usage: npm start [file]"],
])("%j is refused with status 2", async (args, message) => {
  expect(await start(clone, ...args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
