import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import Slugger from "github-slugger";
import { expect, test } from "vitest";
import { manual, pages, readPage, repository, tokensOf } from "./pages.ts";

function linksOf(page: string) {
  return tokensOf(readPage(page))
    .flatMap((token) => (token.type === "link" || token.type === "image" ? [token.href as string] : []))
    .filter((href) => !/^[a-z]+:/.test(href));
}

function anchorsOf(page: string) {
  const slugger = new Slugger();
  return tokensOf(readPage(page)).flatMap((token) => (token.type === "heading" ? [slugger.slug(token.text)] : []));
}

function resolves(page: string, href: string) {
  const [path, anchor] = decodeURI(href).split("#");
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (!existsSync(join(repository, target))) return false;
  return !anchor || !target.endsWith(".md") || anchorsOf(target).includes(anchor);
}

test.for(pages)("the links of %s resolve", (page) => {
  expect(linksOf(page).filter((href) => !resolves(page, href))).toEqual([]);
});

test("the README's table lists every page of the manual", () => {
  const listed = Array.from(readPage("README.md").matchAll(/^\| \[.*?\]\((docs\/.*?)\)/gm), ([, page]) => page);
  expect(listed.sort()).toEqual(manual.toSorted());
});
