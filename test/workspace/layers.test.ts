import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { packageFolders, ROOT } from "../../scripts/workspace.mjs";

const LIBRARIES = ["core", "metaheuristics", "solver-adapters", "saa", "io", "studies"];

/** The layer table of docs/architecture.md. */
const MAY_IMPORT: Record<string, string[]> = {
  core: [],
  metaheuristics: ["core"],
  "solver-adapters": [],
  saa: ["core", "metaheuristics", "solver-adapters"],
  io: ["core"],
  studies: ["core", "metaheuristics", "solver-adapters", "saa"],
  cli: LIBRARIES,
};

const between = Object.entries(MAY_IMPORT).flatMap(([from, allowed]) =>
  [...LIBRARIES, "cli"]
    .filter((to) => to !== from)
    .map((to) => ({ from, code: `export * from "@skive/${to}";`, allowed: allowed.includes(to) })),
);
const refused = (from: string, code: string) => ({ from, code, allowed: false });
const IMPORTS = [
  ...between,
  refused("saa", 'export * from "@skive/solver-adapters/highs";'),
  refused("saa", 'export * from "@skive/solver-adapters/glpk";'),
  refused("saa", 'export * from "highs";'),
  refused("core", 'export * from "../../saa/src/index.js";'),
  refused("core", 'export const later = import("@skive/saa");'),
  refused("core", 'import type { Progress } from "@skive/saa";\nexport type Step = Progress;'),
  refused("cli", 'export * from "@skive/core/dist/plan/lots.js";'),
  refused("cli", 'export * from "../../core/src/index.js";'),
  refused("studies", 'export * from "@skive/saa/dist/tasks.js";'),
  ...LIBRARIES.slice(0, 5).map((from) => refused(from, 'export * from "node:fs";')),
  { from: "studies", code: 'export * from "@skive/solver-adapters/highs";', allowed: true },
  { from: "cli", code: 'export * from "node:fs";', allowed: true },
].map((planted, n) => ({ ...planted, path: `packages/${planted.from}/src/planted-${n}.ts` }));

const copy = mkdtempSync(join(tmpdir(), "skive-layers-"));
let complaints: string[];

beforeAll(() => {
  for (const file of ["biome.json", ".gitignore"]) cpSync(join(ROOT, file), join(copy, file));
  // Every package is declared everywhere, so that only the layer rules can object.
  const dependencies = Object.fromEntries(
    [...Object.keys(MAY_IMPORT).map((name) => `@skive/${name}`), "highs"].map((name) => [name, "*"]),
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
