import { expect, it } from "vitest";
import { summarise } from "../../src/study/summary.js";

const rows = [
  { size: 1, objective: 10, seconds: 1 },
  { size: 2, objective: null, seconds: 9 },
  { size: 1, objective: 14, seconds: 2 },
  { size: 1, objective: 12, seconds: 6 },
];

it("gives each setting's best, mean and Student interval", () => {
  const [first, second] = summarise(rows, ["size"], () => false);
  expect(first).toMatchObject({ size: 1, plans: 3, best: 10, mean: 12, sd: 2, seconds: 3 });
  expect(first.margin).toBeCloseTo((4.3027 * 2) / Math.sqrt(3), 3);
  expect(second).toMatchObject({ size: 2, plans: 0, best: null, mean: null, margin: null });
});

it("takes the most output for the best", () => {
  expect(summarise(rows, ["size"], () => true)[0].best).toBe(14);
});

it("gives the worst of the paper's gaps beside their mean", () => {
  const gaps = rows.map((row, n) => ({ ...row, poolGap: [-0.25, 0.9, 0.75, 0.25][n] }));
  expect(summarise(gaps, ["size"], () => false)).toMatchObject([
    { poolGap: 0.25, worstPoolGap: 0.75 },
    { poolGap: null, worstPoolGap: null },
  ]);
});
