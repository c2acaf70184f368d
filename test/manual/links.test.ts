import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import GithubSlugger from "github-slugger";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/workspace.mjs";
import { FILES, PAGES, read, tokensOf } from "./pages.js";

function linksOf(page: string) {
  return tokensOf(page, "link", "image")
    .filter(({ href }) => !/^[a-z]+:/.test(href))
    .map(({ href }) => {
      const [path, anchor] = href.split("#");
      return { href, anchor, file: path ? join(dirname(page), path) : page };
    });
}

function anchorsOf(page: string) {
  const slugger = new GithubSlugger();
  return tokensOf(page, "heading").map(({ text }) => slugger.slug(text));
}

test.each(PAGES)("the links in %s resolve", (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ href }) => href)).toEqual([]);
});

test("the README links to every page of the manual", () => {
  const manual = PAGES.filter((page) => page.startsWith("docs/"));
  expect(manual).toContain("docs/architecture.md");
  expect(linksOf("README.md").map(({ file }) => file)).toEqual(expect.arrayContaining(manual));
});

test("every page that code or a README names exists", () => {
  // A frozen release names the pages of its own day.
  const today = FILES.filter(
    (path) => /\.(tsx?|mjs|json|md)$/.test(path) && !/^test\/release\/.*\/|CHANGELOG/.test(path),
  );
  const missing = today.flatMap((path) =>
    (read(path).match(/\bdocs\/[\w/-]+\.md/g) ?? [])
      .filter((page) => !PAGES.includes(page))
      .map((page) => `${path} names ${page}`),
  );
  expect(missing).toEqual([]);
});
