import type { CostCurve } from "@skive/core";
import {
  addColumn,
  addCurveRow,
  buildFirstStage,
  type FirstStage,
  type Pool,
  segmentColumns,
  Underestimate,
} from "@skive/search/internal";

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
    const segments = segmentColumns(new Underestimate(curves[k], range, tolerance));
    constant += curves[k].cost(range.most);
    if (segments.length > 1) {
      const named = segments.map((segment, n) => ({ ...segment, name: `segment_${k + 1}_${n + 1}` }));
      addCurveRow(
        first,
        k,
        named.map((column) => addColumn(model, column)),
      );
    } else {
      model.columns[made[k]].cost = 0 - (segments[0]?.cost ?? 0);
      constant -= model.columns[made[k]].cost * range.most;
    }
  }
  if (constant !== 0) addColumn(model, { name: "constant", cost: constant, lower: 1, upper: 1 });
  return first;
}
