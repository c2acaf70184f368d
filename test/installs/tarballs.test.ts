import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { manifestOf, packageFolders, ROOT } from "../../scripts/workspace.mjs";
import { emptyFolder, expectToServeTheWebApp, expectToSolveOnThreads, projectWith, run } from "./user.js";

const packed = emptyFolder();
const tool = (name: string) => join(ROOT, "node_modules/.bin", name);
const tarballOf = (folder: string) => join(packed, `${folder.replace("packages/", "")}.tgz`);

/** A package's tarball, and those of the packages of ours that it needs. */
function tarballsFor(folder: string): string[] {
  const ours = Object.keys(manifestOf(folder).dependencies ?? {}).filter((name) =>
    name.startsWith("@skive/"),
  );
  const needed = ours.flatMap((name) => tarballsFor(name.replace("@skive", "packages")));
  return [...new Set([tarballOf(folder), ...needed])];
}

/** Compiles a page's first TypeScript block strictly, runs it, and returns what it prints. */
function runExample(project: string, page: string) {
  const example = readFileSync(page, "utf8").match(/```ts\n(.*?)```/s);
  writeFileSync(join(project, "example.ts"), example?.[1] ?? `throw new Error("${page} has no example.");`);
  const nodeTypes = ["--types", "node", "--typeRoots", join(ROOT, "node_modules/@types")];
  run(
    project,
    tool("tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2023",
    ...nodeTypes,
    "example.ts",
  );
  return run(project, process.execPath, "example.js");
}

beforeAll(() => {
  for (const folder of packageFolders())
    run(join(ROOT, folder), tool("pnpm"), "pack", "--out", tarballOf(folder));
});

describe.each(packageFolders())("%s", (folder) => {
  test("passes publint", () => {
    expect(run(packed, tool("publint"), "run", tarballOf(folder), "--strict")).toContain("All good");
  });

  test("installs alone, with its licence, and runs the example in its README", () => {
    const project = projectWith(...tarballsFor(folder));
    const installed = join(project, "node_modules", manifestOf(folder).name);
    expect(readFileSync(join(installed, "LICENSE"), "utf8")).toContain("MIT");
    expect(runExample(project, join(installed, "README.md"))).not.toBe("");
  });
});

test.each([
  ["programmers/library.md", "packages/saa"],
  ["programmers/back-ends.md", "packages/solver-adapters"],
])("the first example in docs/%s runs", (page, folder) => {
  expect(runExample(projectWith(...tarballsFor(folder)), join(ROOT, "docs", page))).not.toBe("");
});

describe("the installed command", () => {
  let project: string;
  let skive: string;
  beforeAll(() => {
    project = projectWith(...tarballsFor("packages/cli"));
    skive = join(project, "node_modules/.bin/skive");
  });

  test("solves on threads", () => expectToSolveOnThreads(skive));
  test("serves the web app", () => expectToServeTheWebApp(project, skive));

  test("comes without GLPK, says how to add it, and then uses it", () => {
    writeFileSync(join(project, "pieces.txt"), "6\n4\n7\n3\n");
    const solve = () =>
      run(project, skive, "solve", "pieces.txt", "--target", "10", "--solver", "glpk", "--json");
    expect(existsSync(join(project, "node_modules/glpk.js"))).toBe(false);
    expect(solve).toThrow(/--solver: could not be loaded.*npm install glpk\.js/);
    run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", "glpk.js");
    expect(JSON.parse(solve())).toMatchObject({ solver: "glpk", objective: 2 });
  });
});
