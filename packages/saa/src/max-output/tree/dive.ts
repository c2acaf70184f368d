import { type Lot, longestRun } from "@skive/core";
import { finish } from "../heuristics/finish.js";
import type { Relaxation } from "../relaxation/relaxation.js";
import { offWhole, roundedDown, WHOLE_TOLERANCE } from "../relaxation/rounding.js";
import { coverKey, type Subproblem, withLots } from "../relaxation/subproblem.js";
import type { Work } from "../work.js";

const ROUNDS_PER_STEP = 30;
const PATIENCE_PER_UNIT = 300;
/** Heuristics have another try each time that the units left to make fall to this share. */
const FINISH_AGAIN_AT = 0.7;

interface Step {
  subproblem: Subproblem;
  discrepancies: number;
  /** Covers that an earlier sibling rounded up. */
  barred: ReadonlySet<string>;
  finishAt: number;
}

/**
 * Fixes the master's whole units, rounds up the cover nearest to one more, and solves again on what is left.
 * A path may pass over the nearest cover for a later one `discrepancies` times.
 */
export function* dive(relaxation: Relaxation, start: Subproblem, discrepancies: number): Work {
  const { instance, standing, means } = relaxation;
  const steps: Step[] = [{ subproblem: start, discrepancies, barred: new Set(), finishAt: Infinity }];
  for (let step = steps.pop(); step; step = steps.pop()) {
    const { subproblem } = step;
    const solution = yield* relaxation.solve(subproblem, ROUNDS_PER_STEP);
    if (!solution) continue;
    const whole = roundedDown(solution.lots, subproblem.stock);
    const rest = withLots(instance, subproblem, whole);
    const unitsLeft = (subproblem.bound - rest.value) / instance.products[0].value;
    standing.offer(rest.lots);
    let { finishAt, barred } = step;
    if (unitsLeft <= finishAt) {
      const patience = PATIENCE_PER_UNIT * Math.min(unitsLeft, instance.widths.length);
      yield* finish(standing, rest, patience, means.random);
      finishAt = unitsLeft * FINISH_AGAIN_AT;
    }

    const choices = solution.lots
      .filter((lot) => canRoundUp(lot, rest) && !barred.has(coverKey(lot)))
      .sort((a, b) => (b.repeat % 1) - (a.repeat % 1))
      .slice(0, step.discrepancies + 1);
    if (choices.length === 0 && whole.length > 0) steps.push({ ...step, subproblem: rest });
    const children: Step[] = [];
    for (const [passedOver, lot] of choices.entries()) {
      const child = withLots(instance, rest, [{ ...lot, repeat: 1 }]);
      children.unshift({
        subproblem: child,
        discrepancies: step.discrepancies - passedOver,
        barred,
        finishAt,
      });
      barred = new Set(barred).add(coverKey(lot));
    }
    steps.push(...children);
  }
}

function canRoundUp({ pattern, product, repeat }: Lot, { stock, most }: Subproblem): boolean {
  return offWhole(repeat) > WHOLE_TOLERANCE && most[product] > 0 && longestRun(pattern, stock) > 0;
}
