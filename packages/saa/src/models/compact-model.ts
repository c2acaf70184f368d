import type { CostCurve } from "@skive/core";
import { buildFirstStage, type FirstStage, type Pool } from "./first-stage.js";
import { addColumn, addRow, type Term } from "./linear-model.js";
import { Underestimate } from "./underestimate.js";

/** A longer curve is written to within `LONG_CURVE_TOLERANCE` of its height, always from below. */
const LONGEST_EXACT_CURVE = 5000;
const LONG_CURVE_TOLERANCE = 1e-7;

/** The whole compact form, for another solver. A coupling has no closed form here: use the extensive form. */
export function compactModel(pool: Pool, curves: readonly CostCurve[]): FirstStage {
  const first = buildFirstStage(pool, curves);
  const { model, made, ranges } = first;
  let constant = 0;
  for (const [k, range] of ranges.entries()) {
    const tolerance = range.most - range.least > LONGEST_EXACT_CURVE ? LONG_CURVE_TOLERANCE : 0;
    const segments = new Underestimate(curves[k], range, tolerance).segments().reverse();
    constant += curves[k].cost(range.most);
    if (segments.length <= 1) {
      const slope = segments[0]?.slope ?? 0;
      model.columns[made[k]].cost = slope;
      constant -= slope * range.most;
      continue;
    }
    const givenUp = segments.map(({ length, slope }, n): Term => {
      const name = `segment_${k + 1}_${n + 1}`;
      return [addColumn(model, { name, cost: -slope, lower: 0, upper: length }), 1];
    });
    addRow(model, `curve_${k + 1}`, range.most, range.most, [[made[k], 1], ...givenUp]);
  }
  if (constant !== 0) addColumn(model, { name: "constant", cost: constant, lower: 1, upper: 1 });
  return first;
}
