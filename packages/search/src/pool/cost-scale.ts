import type { Instance, SecondStage } from "@skive/core";
import type { Plane } from "@skive/core/internal";

interface Costed {
  instance: Instance;
  secondStage: SecondStage;
}

/** Solvers' tolerances are absolute, about 10⁻⁶, so they prove a relative 10⁻⁷ only of a total above this. */
const LEAST_TOTAL = 1000;
const MOST_SCALE = 2 ** 40;

/** The power of two that lifts a plan's cost clear of a solver's tolerances. It is 1 for ordinary costs. */
export function costScale(typicalCost: number): number {
  const size = Math.abs(typicalCost);
  return size > 0 && size < LEAST_TOTAL
    ? Math.min(MOST_SCALE, 2 ** Math.ceil(Math.log2(LEAST_TOTAL / size)))
    : 1;
}

/** The same problem with every cost multiplied by `scale`. */
export function scaleCosts({ instance, secondStage: { curves, coupling } }: Costed, scale: number): Costed {
  return {
    instance: {
      ...instance,
      itemCosts: instance.itemCosts.map((cost) => cost * scale),
      unitCost: instance.unitCost * scale,
      setupCost: instance.setupCost * scale,
      setupCostPerItem: instance.setupCostPerItem * scale,
    },
    secondStage: {
      curves: curves.map((curve) => ({ ...curve, cost: (made) => curve.cost(made) * scale })),
      coupling: coupling && {
        cost: (made) => coupling.cost(made) * scale,
        cut(made: ArrayLike<number>): Plane {
          const { constant, slopes } = coupling.cut(made);
          return { constant: constant * scale, slopes: slopes.map((slope) => slope * scale) };
        },
      },
    },
  };
}
