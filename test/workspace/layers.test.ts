import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { packageFolders, ROOT } from "../../scripts/workspace.mjs";

/** The layer table of docs/architecture.md. Each layer of the solver may import all that the one before it may. */
const SEARCH = ["core", "solver-adapters"];
const COLUMN_GENERATION = [...SEARCH, "search"];
const CUTTING = [...COLUMN_GENERATION, "column-generation"];
const SAA = [...CUTTING, "cutting", "metaheuristics"];
const MAY_IMPORT: Record<string, string[]> = {
  core: [],
  metaheuristics: ["core"],
  "solver-adapters": [],
  search: SEARCH,
  "column-generation": COLUMN_GENERATION,
  cutting: CUTTING,
  saa: SAA,
  io: ["core"],
  studies: [...SAA, "saa"],
  cli: [...SAA, "saa", "io", "studies"],
};
const LAYERS = Object.keys(MAY_IMPORT);
const IN_BROWSERS = LAYERS.filter((layer) => layer !== "studies" && layer !== "cli");
const BACK_ENDS = ["@skive/solver-adapters/highs", "@skive/solver-adapters/glpk", "highs", "glpk.js/node"];

const between = Object.entries(MAY_IMPORT).flatMap(([from, allowed]) =>
  LAYERS.filter((to) => to !== from).flatMap((to) =>
    [to, `${to}/internal`].map((entry) => ({
      from,
      code: `export * from "@skive/${entry}";`,
      allowed: allowed.includes(to),
    })),
  ),
);
const refused = (from: string, code: string) => ({ from, code, allowed: false });
const IMPORTS = [
  ...between,
  ...IN_BROWSERS.filter((from) => from !== "solver-adapters").flatMap((from) =>
    BACK_ENDS.map((backEnd) => refused(from, `export * from "${backEnd}";`)),
  ),
  ...LAYERS.flatMap((from) =>
    ["@skive/core/dist/plan/lots.js", "../../core/src/index.js", "../../../apps/web/src/app.js"].map((file) =>
      refused(from, `export * from "${file}";`),
    ),
  ),
  refused("core", 'export const later = import("@skive/saa");'),
  refused("core", 'import type { Progress } from "@skive/saa";\nexport type Step = Progress;'),
  refused("studies", 'export * from "@skive/saa/dist/tasks.js";'),
  ...IN_BROWSERS.map((from) => refused(from, 'export * from "node:fs";')),
  { from: "studies", code: 'export * from "@skive/solver-adapters/highs";', allowed: true },
  { from: "studies", code: 'export * from "@skive/saa/node";', allowed: true },
  { from: "solver-adapters", code: 'export * from "highs";', allowed: true },
  { from: "cli", code: 'export * from "node:fs";', allowed: true },
].map((planted, n) => ({ ...planted, path: `packages/${planted.from}/src/planted-${n}.ts` }));

const copy = mkdtempSync(join(tmpdir(), "skive-layers-"));
let complaints: string[];

beforeAll(() => {
  for (const file of ["biome.json", ".gitignore"]) cpSync(join(ROOT, file), join(copy, file));
  // Every package is declared everywhere, so that only the layer rules can object.
  const dependencies = Object.fromEntries(
    [...LAYERS.map((name) => `@skive/${name}`), "highs", "glpk.js"].map((name) => [name, "*"]),
  );
  for (const { from, path, code } of IMPORTS) {
    mkdirSync(dirname(join(copy, path)), { recursive: true });
    writeFileSync(join(copy, path), `${code}\n`);
    writeFileSync(join(copy, "packages", from, "package.json"), JSON.stringify({ name: from, dependencies }));
  }
  const biome = join(ROOT, "node_modules/@biomejs/biome/bin/biome");
  const args = [biome, "lint", "--reporter=github", "--max-diagnostics=none", "packages"];
  const { stdout, status } = spawnSync(process.execPath, args, { cwd: copy, encoding: "utf8" });
  expect(status).toBe(1);
  complaints = stdout
    .split("\n")
    .filter((line) => /^::error .*(noRestrictedImports|noNodejsModules)/.test(line));
});
afterAll(() => rmSync(copy, { recursive: true }));

test.each(IMPORTS)("in $from, $code is allowed: $allowed", ({ path, allowed }) => {
  expect(complaints.some((line) => line.replaceAll("\\", "/").includes(path))).toBe(!allowed);
});

test.each(packageFolders())("%s depends only on the layers below it", (folder) => {
  const { name, dependencies = {} } = JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
  const ours = Object.keys(dependencies).filter((dependency) => dependency.startsWith("@skive/"));
  const allowed = MAY_IMPORT[name.replace("@skive/", "")].map((layer) => `@skive/${layer}`);
  expect(allowed).toEqual(expect.arrayContaining(ours));
});
