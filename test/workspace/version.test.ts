import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { manifestOf, ROOT } from "../../scripts/workspace.mjs";

test("skive --version is the version that an install from git shows", () => {
  const said = execFileSync(process.execPath, ["packages/cli/dist/bin.js", "--version"], { cwd: ROOT });
  expect(String(said).trim()).toBe(manifestOf(".").version);
});
