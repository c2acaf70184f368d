import type { Law } from "../distributions/law.js";
import { demandLaw, yieldLaw } from "../distributions/law-of.js";
import type { Problem, Product, Scenario } from "../problem/problem.js";
import { independentOutlook } from "./independent-outlook.js";
import { mixOutlooks, type Outlook } from "./outlook.js";
import { tableOutlook } from "./table-outlook.js";

/** The exact outlook of each product of a least-cost problem. */
export function productOutlooks(problem: Problem): Outlook[] {
  const sharedYield = yieldLaw(problem.yield ?? 1);
  return problem.products.map((product) => {
    const share = product.yield === undefined ? sharedYield : yieldLaw(product.yield);
    return problem.scenarios
      ? scenarioOutlook(problem.scenarios, product, share)
      : independentOutlook(demandLaw(product.demand ?? 0), share, product.onHand ?? 0);
  });
}

/** Scenarios that state a yield form a table; the rest leave the yield to its own law. */
function scenarioOutlook(scenarios: Scenario[], product: Product, share: Law): Outlook {
  const onHand = product.onHand ?? 0;
  const parts: { chance: number; outlook: Outlook }[] = [];
  for (const statesYield of [true, false]) {
    const rows = scenarios.filter((row) => row.weight !== 0 && (row.yield !== undefined) === statesYield);
    if (rows.length === 0) continue;
    const values = rows.map((row) => row.demand[product.id]);
    const weights = rows.map((row) => row.weight ?? 1);
    const outlook = statesYield
      ? tableOutlook(
          new Float64Array(values),
          new Float64Array(rows.map((row) => row.yield ?? 1)),
          new Float64Array(weights),
          onHand,
        )
      : independentOutlook(demandLaw({ type: "empirical", values, weights }), share, onHand);
    parts.push({ chance: weights.reduce((sum, weight) => sum + weight), outlook });
  }
  const total = parts.reduce((sum, part) => sum + part.chance, 0);
  return mixOutlooks(parts.map((part) => ({ ...part, chance: part.chance / total })));
}
