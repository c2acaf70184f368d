import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder, skive } from "../skive.js";

const FIXTURES = join(import.meta.dirname, "../fixtures");

const problem = JSON.stringify({
  version: 1,
  items: [{ id: "A", width: 60, available: 7, cost: 5 }],
  products: [{ id: "P", width: 100, demand: 4, shortageCost: 30 }],
  costs: { setup: 8 },
});
const planOf = (repeat: number, objective?: number) =>
  JSON.stringify({ objective, runs: [{ product: "P", repeat, pieces: [{ item: "A", count: 2 }] }] });
const evaluate = (input: string, ...flags: string[]) =>
  skive(["evaluate", "problem.json", "-", ...flags], {
    cwd: scratchFolder({ "problem.json": problem }),
    input,
  });

test("prices a plan, and says when its stated cost is wrong", async () => {
  const { status, stdout, stderr } = await evaluate(planOf(3, 50), "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ valid: true, objective: 6 * 5 + 8 + 30 });
  expect(stderr).toMatch(/states an objective of 50, but it is 68/);
});

test("exits 2 for a plan that breaks a rule, and names it", async () => {
  const fault = expect.stringContaining("uses 8 of A, and the stock is 7");
  expect(await evaluate(planOf(4))).toEqual({ status: 2, stdout: fault, stderr: fault });
});

// These files were saved by version 1, and are never to be edited.
test.each(["rules", "scenarios", "max-output"])(
  "the saved %s problem and result still open",
  async (name) => {
    const [saved, result] = ["problem", "result"].map((kind) => join(FIXTURES, `v1-${name}.${kind}.json`));
    const { status, stdout, stderr } = await skive(["evaluate", saved, result, "--json"]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(JSON.parse(stdout).objective / JSON.parse(readFileSync(result, "utf8")).objective).toBeCloseTo(
      1,
      5,
    );
  },
);
