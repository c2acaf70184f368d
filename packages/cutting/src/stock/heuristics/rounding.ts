import { WHOLE_TOLERANCE } from "@skive/column-generation/internal";
import { patternOfCounts } from "@skive/core";
import { takeFrom } from "@skive/core/internal";
import { columnOf, type Run, runOf } from "../model/column.js";
import type { Context } from "../model/context.js";
import { roomFor, type TreeNode, uncapped, withRuns } from "../model/tree-node.js";
import { finishSequentially } from "./sequential.js";

/** Choices tried in filling each bar. More leave less waste, and take longer. */
export const FINISHING_EFFORT = 200;

/**
 * Offers the plan that takes the whole bars of an LP solution and finishes greedily. The LP may cut more of a piece
 * than is wanted, and those are left out of their bars, so a whole solution gives a plan that costs no more.
 */
export function roundDown(context: Context, node: TreeNode, runs: readonly Run[]): void {
  const left = { wanted: node.wanted.slice(), stock: node.stock.slice() };
  const whole: Run[] = [];
  for (const run of runs) {
    const { items, counts } = run.pattern;
    let column = run;
    for (let bars = Math.floor(run.repeat + WHOLE_TOLERANCE); bars > 0 && left.stock[run.bar] > 0; ) {
      if (roomFor(column, left) === 0) {
        const pattern = patternOfCounts(
          items.map((item, n) => [item, Math.min(counts[n], left.wanted[item])]),
        );
        if (pattern.items.length === 0) break;
        column = runOf(columnOf(context.instance, run.bar, pattern), bars);
      }
      const repeat = Math.min(bars, roomFor(column, left));
      whole.push(runOf(column, repeat));
      takeFrom(left.wanted, column.pattern, repeat);
      left.stock[run.bar] -= repeat;
      bars -= repeat;
    }
  }
  finishSequentially(context, withRuns(uncapped(node), whole), FINISHING_EFFORT);
}
