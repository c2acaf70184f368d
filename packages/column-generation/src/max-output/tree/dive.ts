import { type Lot, longestRun } from "@skive/core";
import { columnKey, sortedBy } from "@skive/core/internal";
import { offWhole, roundedDown, WHOLE_TOLERANCE } from "../../loop/rounding.js";
import { finish } from "../heuristics/finish.js";
import type { Steps } from "../nodes/context.js";
import { type TreeNode, withLots } from "../nodes/tree-node.js";
import type { NodeSolver } from "../relaxation/node-solver.js";

const ROUNDS_PER_STEP = 30;
const PATIENCE_PER_UNIT = 300;
/** Heuristics have another try each time that the units left to make fall to this share. */
const FINISH_AGAIN_AT = 0.7;
/** Going back is cheap, and so allowed, only with this few units left to make. */
const ENDGAME_UNITS = 10;

export interface DiveStyle {
  /** How often a path may pass over the nearest column for a later one. */
  discrepancies: number;
  /** How far chance may move a column's fraction, and the chance that a whole unit is left open. */
  noise: number;
}

export const STRAIGHT: DiveStyle = { discrepancies: 0, noise: 0 };
export const ROVING: DiveStyle = { discrepancies: 1, noise: 0.3 };

interface DiveStep {
  node: TreeNode;
  discrepancies: number;
  /** Columns that an earlier sibling rounded up. */
  barred: ReadonlySet<string>;
  finishAt: number;
}

/** Fixes the master's whole units, rounds up the column nearest to one more, and solves again on what is left. */
export function* dive(solver: NodeSolver, start: TreeNode, { discrepancies, noise }: DiveStyle): Steps {
  const { context } = solver;
  const { instance, resources } = context;
  const { random } = resources;
  const steps: DiveStep[] = [{ node: start, discrepancies, barred: new Set(), finishAt: Infinity }];
  for (let step = steps.pop(); step; step = steps.pop()) {
    const { node } = step;
    const solution = yield* solver.solve(node, ROUNDS_PER_STEP);
    if (!solution) continue;
    const whole = roundedDown(solution.lots, node.stock);
    context.offer([...node.lots, ...whole]);
    const fixed = whole
      .map((lot) => (node === start && random() < noise ? { ...lot, repeat: lot.repeat - 1 } : lot))
      .filter((lot) => lot.repeat > 0);
    const rest = withLots(instance, node, fixed);
    const unitsLeft = (node.bound - rest.value) / instance.products[0].value;
    let { finishAt, barred } = step;
    if (unitsLeft <= finishAt) {
      yield* finish(context, rest, PATIENCE_PER_UNIT * Math.min(unitsLeft, instance.widths.length));
      finishAt = unitsLeft * FINISH_AGAIN_AT;
    }

    const choices = sortedBy(
      solution.lots.filter((lot) => canRoundUp(lot, rest) && !barred.has(columnKey(lot))),
      (lot) => noise * random() - (lot.repeat % 1),
    ).slice(0, unitsLeft <= ENDGAME_UNITS ? step.discrepancies + 1 : 1);
    if (choices.length === 0 && fixed.length > 0) steps.push({ ...step, node: rest });
    const children: DiveStep[] = [];
    for (const [passedOver, lot] of choices.entries()) {
      const child = withLots(instance, rest, [{ ...lot, repeat: 1 }]);
      const left = step.discrepancies - passedOver;
      children.unshift({ node: child, discrepancies: left, barred, finishAt });
      barred = new Set(barred).add(columnKey(lot));
    }
    steps.push(...children);
  }
}

function canRoundUp({ pattern, product, repeat }: Lot, { stock, most }: TreeNode): boolean {
  return offWhole(repeat) > WHOLE_TOLERANCE && most[product] > 0 && longestRun(pattern, stock) > 0;
}
