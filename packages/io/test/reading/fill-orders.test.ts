import { evaluatePlan, type Problem, type Run } from "@skive/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { FUZZ } from "../fuzz/runs.js";
import { readOrders } from "../reading.js";

/** Every valid plan of a tiny stock, with up to one unit more than is ordered. */
function* allPlans(problem: Problem, runs: Run[] = [], from = 0): Generator<ReturnType<typeof evaluatePlan>> {
  const evaluation = evaluatePlan(problem, runs);
  const isExcessive = evaluation.products.some(({ expectedSurplus }) => Number(expectedSurplus) > 1);
  if (evaluation.faults.length > 0 || isExcessive) return;
  yield evaluation;
  const patterns = 4 ** problem.items.length;
  for (let choice = from; choice < patterns * problem.products.length; choice++) {
    const pieces = problem.items.map(({ id }, n) => ({
      item: id,
      count: ((choice % patterns) >> (2 * n)) & 3,
    }));
    if (pieces.some(({ count }, n) => count > Number(evaluation.stock[n].left))) continue;
    const product = problem.products[Math.floor(choice / patterns)].id;
    yield* allPlans(
      problem,
      [...runs, { product, repeat: 1, pieces: pieces.filter(({ count }) => count) }],
      choice,
    );
  }
}

const rows = (most: number, widest: number) =>
  fc.uniqueArray(fc.tuple(fc.integer({ min: 3, max: widest }), fc.integer({ min: 1, max: 3 })), {
    minLength: 1,
    maxLength: most,
    selector: ([width]) => width,
  });

it("makes the cheapest plan fill the most orders, then use the least material, and make nothing spare", async () => {
  await fc.assert(
    fc.asyncProperty(rows(3, 90), rows(2, 100), fc.nat(2), async (stock, orders, loss) => {
      const table = (list: number[][]) => `width,qty\n${list.join("\n")}`;
      const { problem } = await readOrders(table(stock), table(orders), {
        overrides: { jointLoss: `${loss}` },
      });
      const plans = Array.from(allPlans(problem), ({ objective, products, stock: left }) => ({
        objective,
        short: products.reduce((sum, product) => sum + Number(product.expectedShortage), 0),
        over: products.reduce((sum, product) => sum + Number(product.expectedSurplus), 0),
        material: left.reduce((sum, { used }, n) => sum + used * stock[n][0], 0),
      }));
      const [cheapest] = plans.toSorted((a, b) => a.objective - b.objective);
      const [wanted] = plans.toSorted((a, b) => a.short - b.short || a.material - b.material);
      expect(cheapest).toMatchObject({ short: wanted.short, material: wanted.material, over: 0 });
    }),
    { ...FUZZ, numRuns: Math.ceil(FUZZ.numRuns / 3) },
  );
});

it("marks the problem as measured in material, and keeps the shortage cost within a solver's reach", async () => {
  const { problem, notices } = await readOrders("width,qty\n600,1000000000", "width,qty\n1000,900000000");
  expect(problem).toMatchObject({ display: { measure: "material" }, items: [{ cost: 600 }] });
  expect(problem.products[0].shortageCost).toBe(17_000_000);
  expect(notices).toEqual([]);
});

it("keeps real costs, and says what it made a shortage cost", async () => {
  const { problem, notices } = await readOrders("width,qty,price\n500,9,2", "width,qty\n1000,4");
  expect([problem.display, problem.items[0].cost, problem.products[0].shortageCost]).toEqual([
    undefined,
    2,
    25,
  ]);
  expect(notices.join()).toMatch(/priced at 25.00.*--shortage-cost/);
});

it("leaves an uncertain demand to its service level, or says that there is none", async () => {
  const orders = "width,demand\n1000,poisson(20)";
  expect((await readOrders("500", orders)).notices.join()).toContain("--service-level");
  const { problem } = await readOrders("500", orders, { overrides: { serviceLevel: "0.9" } });
  expect(problem.products[0].shortageCost).toBeUndefined();
});
