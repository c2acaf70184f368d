import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder, skive } from "../skive.js";

it("cuts bars to buy, keeps the remainders, and has evaluate check the cuts", async () => {
  const cwd = scratchFolder({ "bars.csv": "Length (mm)\n6000", "parts.csv": "Length (mm),Qty\n2400,6" });
  const problem = ["bars.csv", "--products", "parts.csv", "--min-leftover", "1m"];
  const outputs = ["--out", "plan.json", "--leftovers", "next.csv"];
  expect((await skive(["solve", ...problem, "--kerf", "0.5cm", ...outputs], { cwd })).status).toBe(0);
  expect(readFileSync(join(cwd, "next.csv"), "utf8")).toContain("6000 rest 1190,1190,3");

  const evaluate = (kerf) => skive(["evaluate", ...problem, "plan.json", "--kerf", kerf, "--json"], { cwd });
  expect(JSON.parse((await evaluate("5mm")).stdout)).toMatchObject({ valid: true, objective: 18_000 });
  const tooWide = await evaluate("1.3m");
  expect([tooWide.status, tooWide.stderr]).toEqual([2, expect.stringContaining("needs 100 more")]);
});
