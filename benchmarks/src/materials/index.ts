import type { Problem } from "@skive/core";
import { checkedSolve, percent } from "../least-cost/checked-solve.js";
import { generatePlant } from "../least-cost/plants.js";
import { type Benchmark, type Target, table } from "../measure.js";

const MATERIALS = 20;
const SETTINGS = { gap: 0.01, timeLimit: 600 };

export const benchmark: Benchmark = {
  summary: `one list of ${MATERIALS} materials, beside its parts solved one by one`,
  async run(): Promise<Target[]> {
    const parts = Array.from({ length: MATERIALS }, (_, n) =>
      generatePlant({ items: 20 + 2 * n, products: 2 + (n % 3) }, n + 1),
    );
    const row = table("Solved", "Cost", "Proven gap", "Seconds of search");
    const apart = { cost: 0, bound: 0, seconds: 0 };
    for (const part of parts) {
      const { objective, bound, seconds } = await checkedSolve(part, SETTINGS);
      apart.cost += objective;
      apart.bound += bound ?? 0;
      apart.seconds += seconds;
    }
    row("one by one", apart.cost.toFixed(2), percent(1 - apart.bound / apart.cost), apart.seconds.toFixed(1));
    const whole = await checkedSolve(asOneList(parts), SETTINGS);
    row("as one list", whole.objective.toFixed(2), percent(whole.gap), whole.seconds.toFixed(1));
    return [
      {
        claim: "the list takes no longer than its parts",
        measured: `${(whole.seconds / apart.seconds).toFixed(2)} times as long`,
        met: whole.seconds <= apart.seconds,
      },
      {
        claim: "its plan is as good",
        measured: `${(whole.objective / apart.cost).toFixed(6)} times the cost`,
        met: whole.objective <= apart.cost * (1 + 1e-9),
      },
    ];
  },
};

function asOneList(parts: Problem[]): Problem {
  const labelled = <Row extends { id: string }>(rows: Row[], n: number): Row[] =>
    rows.map((row) => ({ ...row, id: `${row.id} of ${n}`, material: `grade ${n}` }));
  return {
    ...parts[0],
    items: parts.flatMap(({ items }, n) => labelled(items, n)),
    products: parts.flatMap(({ products }, n) => labelled(products, n)),
  };
}
