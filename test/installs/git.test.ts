import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { expectToServeTheWebApp, expectToSolveOnThreads, freshClone, projectWith } from "./user.js";

let project: string;
let skive: string;

beforeAll(() => {
  project = projectWith(`git+${pathToFileURL(freshClone())}`);
  skive = join(project, "node_modules/.bin/skive");
});

test("installed from a git URL, skive solves on threads", () => expectToSolveOnThreads(skive));

test("it serves the web app", () => expectToServeTheWebApp(project, skive));

test("it brings HiGHS, and not GLPK", () => {
  const files = readdirSync(project, { recursive: true }).join("\n");
  expect(files).toContain("highs.wasm");
  expect(files).not.toContain("glpk.wasm");
});
