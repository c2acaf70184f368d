import { countAtMost } from "../distributions/bisection.js";
import { type Outlook, roundingSlack } from "./outlook.js";

/**
 * The outlook over a table of joint outcomes. Each has a break-even quantity at which it turns from shortage
 * to surplus. With running sums in that order, a query is one bisection, however long the table.
 */
export function tableOutlook(
  demands: Float64Array,
  yields: Float64Array,
  weights: Float64Array,
  onHand: number,
): Outlook {
  const size = demands.length;
  const breakEven = demands.map((demand, s) => {
    const need = demand - onHand - roundingSlack(demand);
    return need <= 0 ? 0 : need / yields[s];
  });
  const rising = breakEven.slice().sort();

  // Entry n sums over the first n outcomes in break-even order. Ties share the last of their entries.
  const mass = new Float64Array(size + 1);
  const good = new Float64Array(size + 1);
  const need = new Float64Array(size + 1);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  for (let s = 0; s < size; s++) {
    const n = countAtMost(rising, breakEven[s]);
    const chance = weights[s] / total;
    mass[n] += chance;
    good[n] += chance * yields[s];
    need[n] += chance * (demands[s] - onHand);
  }
  for (let n = 1; n <= size; n++) {
    mass[n] += mass[n - 1];
    good[n] += good[n - 1];
    need[n] += need[n - 1];
  }

  return {
    expectedDemand: need[size] + onHand,
    surplus(made: number): number {
      const met = countAtMost(rising, made);
      return Math.max(0, good[met] * made - need[met]);
    },
    shortage(made: number): number {
      const met = countAtMost(rising, made);
      return Math.max(0, need[size] - need[met] - (good[size] - good[met]) * made);
    },
    chanceOfMeetingDemand: (made) => mass[countAtMost(rising, made)] / mass[size],
  };
}
