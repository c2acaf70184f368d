import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder, skive } from "../skive.js";

// Small lists with model-labelled answers. Where a list is a question, these flags answer it.
const LISTS = readFileSync(new URL("../fixtures/lists.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const ANSWERS = {
  "orders-name-no-material": { flags: ["--only-rows", "Material=Steel"], units: 1 },
  "quantity-is-metres": { flags: ["--column", "carried=Qty"] },
  "unknown-count-heading": { flags: ["--column", "available=Copies"] },
  "unknown-count-heading-in-orders": { flags: ["--column", "demand=Reqd"] },
};

it.each(LISTS)("$name", async ({ name, files, args, units, cost, mayAsk, notice = "", writes = {} }) => {
  const cwd = scratchFolder(files);
  const { flags = [], units: expected = units } = ANSWERS[name] ?? {};
  if (flags.length > 0) {
    const question = await skive(["solve", ...args], { cwd });
    expect(question).toMatchObject({ status: 2, stderr: expect.stringMatching(mayAsk) });
    expect(question.stderr).toContain(`${flags[0]} "${flags[1]}"`);
  }
  const { stdout, stderr } = await skive(["solve", ...args, ...flags, "--json"], { cwd });
  const { runs, objective } = JSON.parse(stdout);
  expect(runs.reduce((sum, { repeat }) => sum + repeat, 0)).toBe(expected);
  if (cost !== undefined) expect(objective).toBeCloseTo(cost);
  expect(stderr).toContain(notice);
  for (const [path, patterns] of Object.entries(writes))
    for (const pattern of patterns)
      expect(readFileSync(join(cwd, path), "utf8")).toMatch(new RegExp(pattern));
});

it("the report says how the table was read", async () => {
  const cwd = scratchFolder({ "stock.csv": "Length,Grade,Rack\n5,A,R1" });
  const { stdout } = await skive(["solve", "stock.csv", "--target", "5"], { cwd });
  expect(stdout).toContain('stock.csv: width "Length"; material "Grade"; carried along "Rack".');
});
