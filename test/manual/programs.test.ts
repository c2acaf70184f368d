import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { manifestOf, packageFolders, ROOT } from "../../scripts/workspace.mjs";
import { blocksOf, PAGES } from "./pages.js";

// Every TypeScript block is a whole program. The one JavaScript block needs a bundler, and is what the web app does.
const programs = PAGES.flatMap((page) =>
  blocksOf(page)
    .filter(({ language }) => language === "ts")
    .map(({ text }, at) => ({ text, name: `${page.replace(/\W/g, "-")}-${at + 1}` })),
);
const project = mkdtempSync(join(tmpdir(), "skive-manual-"));

function run(command: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: project, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

beforeAll(() => {
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  mkdirSync(join(project, "node_modules/@skive"), { recursive: true });
  symlinkSync(join(ROOT, "node_modules/@types"), join(project, "node_modules/@types"));
  for (const folder of packageFolders())
    symlinkSync(join(ROOT, folder), join(project, "node_modules", manifestOf(folder).name));
  for (const { name, text } of programs) writeFileSync(join(project, `${name}.ts`), text);
  const options = ["--strict", "--module", "nodenext", "--target", "es2023", "--types", "node"];
  run(join(ROOT, "node_modules/.bin/tsc"), ...options, ...programs.map(({ name }) => `${name}.ts`));
}, 120_000);

afterAll(() => rmSync(project, { recursive: true, force: true }));

test.each(programs)("$name compiles strictly and runs", ({ name }) => {
  expect(run(process.execPath, `${name}.js`)).not.toBe("");
});
