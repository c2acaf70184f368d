import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { emptyFolder, expectToServeTheWebApp, freshClone, run } from "./user.js";

let clone: string;
let firstAnswer: string;

beforeAll(() => {
  clone = freshClone();
  const folder = emptyFolder();
  writeFileSync(join(folder, "pieces.txt"), "6\n4\n7\n3\n");
  const solve = ["solve", "pieces.txt", "--target", "10", "--json"];
  firstAnswer = run(folder, "npm", "--prefix", clone, "start", "--silent", "--", ...solve);
});

test("npm start installs, builds, and runs a command in the caller's folder, with clean JSON", () => {
  expect(JSON.parse(firstAnswer)).toMatchObject({ status: "optimal", objective: 2 });
});

test("alone it solves the example, and needs no web app", () => {
  expect(run(clone, "npm", "start")).toContain("W1200");
  expect(existsSync(join(clone, "apps/web/dist"))).toBe(false);
  expect(run(clone, "git", "status", "--porcelain")).toBe("");
});

test("its quick build runs the paper's experiments", () => {
  const study = ["study", "step-size", "--quick", "--runs", "1", "--json", "--keep-in", "jobs"];
  const answer = run(emptyFolder(), "npm", "--prefix", clone, "start", "--silent", "--", ...study);
  expect(JSON.parse(answer).rows[0].objective).toBeGreaterThan(0);
});

test("it builds the web app when that is asked for", () =>
  expectToServeTheWebApp(clone, process.execPath, "scripts/start.mjs"));

test("a changeset versions one package and leaves the others", () => {
  const versionOf = (name: string) =>
    JSON.parse(readFileSync(join(clone, "packages", name, "package.json"), "utf8")).version;
  run(clone, "git", "rm", "--quiet", "--ignore-unmatch", ".changeset/*.md");
  const before = { io: versionOf("io"), core: versionOf("core"), cli: versionOf("cli") };
  writeFileSync(join(clone, ".changeset/trial.md"), '---\n"@skive/io": patch\n---\n\nA trial.\n');
  run(clone, "npm", "run", "changeset", "--", "version");
  expect(versionOf("io")).not.toBe(before.io);
  expect([versionOf("core"), versionOf("cli")]).toEqual([before.core, before.cli]);
});
