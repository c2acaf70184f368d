import {
  type Cover,
  type Instance,
  type Lot,
  longestRun,
  patternKey,
  patternTotal,
  stockLeft,
  type Target,
} from "@skive/core";
import { planValue } from "../reduction/reduce.js";
import { bestDensity, dot, ROUNDING_MARGIN, simpleBound } from "../simple-bounds.js";
import { type Duals, materialDuals } from "./duals.js";

/** The plans that hold some lots and keep to some limits. All limits are on what is made beyond those lots. */
export interface Subproblem {
  readonly lots: readonly Lot[];
  readonly value: number;
  readonly stock: Float64Array;
  /** By `coverKey`: a cover may be made `repeat` more times at most. */
  readonly caps: ReadonlyMap<string, Lot>;
  /** Units of each product. */
  readonly least: readonly number[];
  readonly most: readonly number[];
  /** None of these plans that beats the best so far is worth more. */
  bound: number;
  /** The prices behind the best bound, at which no cover is a bargain. */
  centre: Duals;
}

export function coverKey({ pattern, product }: Cover): string {
  return patternKey(pattern) + product;
}

export function wholeProblem(instance: Instance): Subproblem {
  return {
    lots: [],
    value: 0,
    stock: instance.stock,
    caps: new Map(),
    least: instance.products.map(() => 0),
    most: instance.products.map(() => Infinity),
    bound: simpleBound(instance, instance.stock),
    centre: materialDuals(instance),
  };
}

export function withLots(instance: Instance, parent: Subproblem, lots: readonly Lot[]): Subproblem {
  const caps = new Map(parent.caps);
  const least = [...parent.least];
  const most = [...parent.most];
  for (const lot of lots) {
    const cap = caps.size > 0 && caps.get(coverKey(lot));
    if (cap) caps.set(coverKey(lot), { ...cap, repeat: cap.repeat - lot.repeat });
    least[lot.product] = Math.max(0, least[lot.product] - lot.repeat);
    most[lot.product] -= lot.repeat;
  }
  const value = parent.value + planValue(instance, lots);
  const stock = stockLeft({ ...instance, stock: parent.stock }, lots);
  const bound = Math.min(parent.bound, value + simpleBound(instance, stock));
  return { lots: [...parent.lots, ...lots], value, stock, caps, least, most, bound, centre: parent.centre };
}

export function withCap(parent: Subproblem, cap: Lot): Subproblem {
  return { ...parent, caps: new Map(parent.caps).set(coverKey(cap), cap) };
}

/** How many more times a cover may be made: never if the stock or the targets rule it out, else up to any cap. */
export function limitOn(
  cover: Cover,
  key: string,
  { stock, caps }: Subproblem,
  widths: Float64Array,
  targets: readonly Target[],
): number {
  const run = longestRun(cover.pattern, stock);
  if (run === 0 || patternTotal(cover.pattern, widths) > targets[cover.product].maxWidth) return 0;
  const cap = caps.get(key);
  return cap ? Math.min(run, cap.repeat) : Infinity;
}

/** The products, each narrowed to the widest unit that leaves enough material for a plan worth `aim`. */
export function targetsFor(
  { widths, products }: Instance,
  { stock, value }: Subproblem,
  aim: number,
): Target[] {
  const material = dot(widths, stock) * ROUNDING_MARGIN;
  const density = bestDensity(products);
  return products.map((target) => {
    const room = material - (aim / ROUNDING_MARGIN - value - target.value) / density;
    return { ...target, maxWidth: Math.min(target.maxWidth, Math.floor(room)) };
  });
}
