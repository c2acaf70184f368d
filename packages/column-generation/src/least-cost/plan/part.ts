import { type Instance, type Lot, unitsMade } from "@skive/core";
import { artificialCost, bestQuantity, type Duals, type Relaxation } from "../bound/duals.js";
import { type Sketch, sketch } from "./sketch.js";

/** A plan or some of its runs, with all that is needed to better them. Plain data, so it can go to a thread. */
export interface Part {
  /** With the stock and the set-ups that this part may use. */
  instance: Instance;
  lots: readonly Lot[];
  /** For each product, the cost of the units that this part makes. */
  curves: Sketch[];
  /** They steer the heuristics, and play no part in a plan's cost. */
  duals: Omit<Duals, "plane">;
}

/** On a straight curve many quantities tie. Lowering the dual by this share picks the largest of them. */
const TIE_BREAK = 1e-6;

/** The whole problem as a part. Missing a service level is allowed here, at a penalty that a search will shed. */
export function wholePart(relaxation: Relaxation, duals: Duals, lots: readonly Lot[]): Part {
  const { instance, secondStage } = relaxation;
  const { curves, coupling } = secondStage;
  const penalty = artificialCost(relaxation, duals);
  const made = unitsMade(instance, lots);
  const priceOf = (k: number): number => {
    const [dual, slope] = [duals.products[k], duals.plane.slopes[k]];
    return dual + slope - TIE_BREAK * (Math.abs(dual) + Math.abs(slope));
  };
  const ideals = curves.map((curve, k) => bestQuantity(curve, priceOf(k)));
  const sketches = curves.map(({ cost, least, most }, k) => {
    // The coupling is taken along each product's own axis, with the others held where they are.
    const others = lots.length > 0 ? made : ideals;
    const total = (units: number): number =>
      cost(units) + (coupling?.cost(others.with(k, units)) ?? 0) + penalty * Math.max(0, least - units);
    return sketch(total, most, least > 0 ? [others[k], least] : [others[k]], ideals[k]);
  });
  return { instance, lots, curves: sketches, duals };
}
