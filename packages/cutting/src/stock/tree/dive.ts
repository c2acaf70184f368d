import { offWhole, type Steps, WHOLE_TOLERANCE } from "@skive/column-generation/internal";
import { sortedBy } from "@skive/core/internal";
import { roundDown } from "../heuristics/rounding.js";
import { runOf } from "../model/column.js";
import { roomFor, type TreeNode, withRuns } from "../model/tree-node.js";
import type { NodeSolver } from "../relaxation/node-solver.js";

const ROUNDS_PER_STEP = 30;
/** Going back is cheap, and so allowed, only with this few fractional columns left. */
const ENDGAME_COLUMNS = 40;

export interface DiveStyle {
  /** How often a path may pass over the nearest column for a later one. */
  discrepancies: number;
  /** How far chance may move a column's fraction, and the chance that a whole bar is left open. */
  noise: number;
  /** The share of the fractional columns that one step rounds up. */
  stride: number;
}

export const STRAIGHT: DiveStyle = { discrepancies: 0, noise: 0, stride: 0.05 };
export const ROVING: DiveStyle = { discrepancies: 1, noise: 0.3, stride: 0.02 };

interface DiveStep {
  node: TreeNode;
  discrepancies: number;
  /** Columns that an earlier sibling rounded up. */
  barred: ReadonlySet<string>;
}

/** Fixes the master's whole bars, rounds up the columns nearest to one more, and solves again on what is left. */
export function* dive(
  solver: NodeSolver,
  start: TreeNode,
  { discrepancies, noise, stride }: DiveStyle,
): Steps {
  const { context } = solver;
  const { random } = context;
  const steps: DiveStep[] = [{ node: start, discrepancies, barred: new Set() }];
  for (let step = steps.pop(); step; step = steps.pop()) {
    const { node } = step;
    const solution = yield* solver.solve(node, ROUNDS_PER_STEP);
    if (!solution) continue;
    roundDown(context, node, solution.runs);
    const loosened = solution.runs.map((run) =>
      node === start && random() < noise ? runOf(run, Math.max(0, run.repeat - 1)) : run,
    );
    const rest = withRuns(node, loosened);

    let { barred } = step;
    const choices = sortedBy(
      solution.runs.filter(
        (run) => offWhole(run.repeat) > WHOLE_TOLERANCE && roomFor(run, rest) > 0 && !barred.has(run.key),
      ),
      (run) => noise * random() - (run.repeat % 1),
    ).map((run) => runOf(run, 1));
    if (choices.length === 0 && rest.runs.length > node.runs.length) steps.push({ ...step, node: rest });
    if (choices.length > ENDGAME_COLUMNS) {
      steps.push({ ...step, node: withRuns(rest, choices.slice(0, Math.ceil(stride * choices.length))) });
      continue;
    }
    const children: DiveStep[] = [];
    for (const [passedOver, run] of choices.slice(0, step.discrepancies + 1).entries()) {
      children.unshift({
        node: withRuns(rest, [run]),
        discrepancies: step.discrepancies - passedOver,
        barred,
      });
      barred = new Set(barred).add(run.key);
    }
    steps.push(...children);
  }
}
