import { type Lot, longestRun } from "@skive/core";
import { finish } from "../heuristics/finish.js";
import type { Relaxation } from "../relaxation/relaxation.js";
import { offWhole, roundedDown, WHOLE_TOLERANCE } from "../relaxation/rounding.js";
import { coverKey, type Subproblem, withLots } from "../relaxation/subproblem.js";
import { rising } from "../rising.js";
import type { Work } from "../work.js";

const ROUNDS_PER_STEP = 30;
const PATIENCE_PER_UNIT = 300;
/** Heuristics have another try each time that the units left to make fall to this share. */
const FINISH_AGAIN_AT = 0.7;
/** Going back is cheap, and so allowed, only with this few units left to make. */
const ENDGAME_UNITS = 10;

export interface DiveStyle {
  /** How often a path may pass over the nearest cover for a later one. */
  discrepancies: number;
  /** How far chance may move a cover's fraction, and the chance that a whole unit is left open. */
  noise: number;
}

export const STRAIGHT: DiveStyle = { discrepancies: 0, noise: 0 };
export const ROVING: DiveStyle = { discrepancies: 1, noise: 0.3 };

interface Step {
  subproblem: Subproblem;
  discrepancies: number;
  /** Covers that an earlier sibling rounded up. */
  barred: ReadonlySet<string>;
  finishAt: number;
}

/** Fixes the master's whole units, rounds up the cover nearest to one more, and solves again on what is left. */
export function* dive(relaxation: Relaxation, start: Subproblem, { discrepancies, noise }: DiveStyle): Work {
  const { instance, standing } = relaxation;
  const { random } = relaxation.means;
  const steps: Step[] = [{ subproblem: start, discrepancies, barred: new Set(), finishAt: Infinity }];
  for (let step = steps.pop(); step; step = steps.pop()) {
    const { subproblem } = step;
    const solution = yield* relaxation.solve(subproblem, ROUNDS_PER_STEP);
    if (!solution) continue;
    const whole = roundedDown(solution.lots, subproblem.stock);
    standing.offer([...subproblem.lots, ...whole]);
    const fixed = whole
      .map((lot) => (subproblem === start && random() < noise ? { ...lot, repeat: lot.repeat - 1 } : lot))
      .filter((lot) => lot.repeat > 0);
    const rest = withLots(instance, subproblem, fixed);
    const unitsLeft = (subproblem.bound - rest.value) / instance.products[0].value;
    let { finishAt, barred } = step;
    if (unitsLeft <= finishAt) {
      yield* finish(standing, rest, PATIENCE_PER_UNIT * Math.min(unitsLeft, instance.widths.length), random);
      finishAt = unitsLeft * FINISH_AGAIN_AT;
    }

    const choices = rising(
      solution.lots.filter((lot) => canRoundUp(lot, rest) && !barred.has(coverKey(lot))),
      (lot) => noise * random() - (lot.repeat % 1),
    ).slice(0, unitsLeft <= ENDGAME_UNITS ? step.discrepancies + 1 : 1);
    if (choices.length === 0 && fixed.length > 0) steps.push({ ...step, subproblem: rest });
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
