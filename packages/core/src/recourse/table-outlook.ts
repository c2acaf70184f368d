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
  // Quantities are whole, so a long table falls into few groups, and only those need sorting.
  const groups = new Map<number, { mass: number; good: number; need: number }>();
  let total = 0;
  for (let s = 0; s < demands.length; s++) {
    const need = demands[s] - onHand - roundingSlack(demands[s]);
    const breakEven = need <= 0 ? 0 : Math.ceil(need / yields[s]);
    const group = groups.get(breakEven) ?? { mass: 0, good: 0, need: 0 };
    if (group.mass === 0) groups.set(breakEven, group);
    group.mass += weights[s];
    group.good += weights[s] * yields[s];
    group.need += weights[s] * (demands[s] - onHand);
    total += weights[s];
  }
  const sorted = [...groups].sort((a, b) => a[0] - b[0]);
  const rising = Float64Array.from(sorted, ([breakEven]) => breakEven);
  const size = sorted.length;

  // Entry n sums over the first n groups.
  const mass = new Float64Array(size + 1);
  const good = new Float64Array(size + 1);
  const need = new Float64Array(size + 1);
  for (const [n, [, group]] of sorted.entries()) {
    mass[n + 1] = mass[n] + group.mass / total;
    good[n + 1] = good[n] + group.good / total;
    need[n + 1] = need[n] + group.need / total;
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
