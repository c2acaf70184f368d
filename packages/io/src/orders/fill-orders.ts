import { demandLaw, goalOf, LIMITS, type Problem } from "@skive/core";
import { allowsJoints } from "./cut-list.js";

/** With cutting and no costs, the share of a typical bar that a joint must save to be worth making. */
const JOINT_SHARE = 0.05;
/** The same for a set-up. It is small, so that it settles ties and seldom costs a bar. */
const SETUP_SHARE = 0.01;
/** A shortage costs at most this many of the dearest unit. Beyond it a solver loses sight of the material. */
const MOST_UNITS_OUTWEIGHED = 10_000;
/** Where the last unit made may fill only a sliver of demand, it must still be worth making. */
const LEAST_UNITS_OUTWEIGHED_BY_A_SLIVER = 100;

/** Orders that put no price on a shortage, and so would be cheapest to leave unfilled. */
export function lacksShortageCosts(problem: Problem): boolean {
  return (
    goalOf(problem) === "least-cost" &&
    problem.products.every(({ shortageCost, surplusCost }) => shortageCost === undefined && !surplusCost)
  );
}

/** Each unit made then fills exactly one unit of demand. */
export function hasWholeOrders({ scenarios, products, yield: shared = 1 }: Problem): boolean {
  return (
    !scenarios &&
    products.every(
      ({ demand, onHand = 0, yield: own = shared }) =>
        Number.isInteger(demand) && Number.isInteger(onHand) && own === 1,
    )
  );
}

export function hasCosts({ items, costs = {} }: Problem): boolean {
  return items.some(({ cost }) => cost) || Object.values(costs).some((cost) => cost);
}

/** Makes the cheapest plan the one that fills the most orders with the least material. */
export function priceByMaterial(problem: Problem): void {
  for (const item of problem.items) item.cost = item.width;
  if (problem.cutting) priceWork(problem);
  problem.display = { measure: "material", ...problem.display };
  priceShortages(problem);
}

/** Otherwise a hair of material would be worth any number of joints and patterns. */
function priceWork(problem: Problem): void {
  if (!allowsJoints(problem) || problem.items.length === 0) return;
  const bar = problem.items.reduce((sum, { width }) => sum + width, 0) / problem.items.length;
  const [joint, setup] = [JOINT_SHARE, SETUP_SHARE].map((share) => Number((share * bar).toPrecision(1)));
  problem.costs = { joint, setup, cutSetup: setup, ...problem.costs };
}

/**
 * Prices a shortage above all that a plan can spend, so that one more unit is always worth any rearranging.
 * A unit past the order saves nothing and costs its pieces, so none is made. A service level already says how
 * far to cover an uncertain demand, and such a product is left to it.
 */
export function priceShortages(problem: Problem): number {
  const ordered = problem.products.reduce((sum, { demand }) => sum + (demandLaw(demand ?? 0).mean || 0), 0);
  const units = hasWholeOrders(problem) ? ordered : Math.max(ordered, LEAST_UNITS_OUTWEIGHED_BY_A_SLIVER);
  const spend = Math.min(units, MOST_UNITS_OUTWEIGHED) * dearestUnit(problem);
  const shortageCost = Math.min(roundedAbove(spend), LIMITS.cost);
  for (const product of problem.products)
    if (product.serviceLevel === undefined) product.shortageCost = shortageCost;
  return shortageCost;
}

/** No minimal pattern costs more than this, set-up included. */
function dearestUnit({ items, products, costs = {}, jointLoss = 0, cutting }: Problem): number {
  const { production = 0, setup = 0, setupPerItem = 0, joint = 0, cut = 0, cutSetup = 0 } = costs;
  const loss = jointLoss + (cutting?.endLoss ?? 0);
  const usable = items.filter(({ width, available }) => width > loss && available !== 0);
  const widest = Math.max(...products.map(({ width }) => width));
  let [perWidth, perPiece, wholeStock] = [0, 0, 0];
  for (const { width, cost = 0, available = Infinity } of usable) {
    const price = cost + joint + setupPerItem + cut + cutSetup;
    perWidth = Math.max(perWidth, price / (width - loss));
    perPiece = Math.max(perPiece, price);
    wholeStock += price && price * available;
  }
  // All pieces but the last fall short of the product's width, and each zone may cut one more short.
  const zones = Math.max(...products.map(({ noJointZones = [] }) => noJointZones.length));
  return production + setup + Math.min(perWidth * widest + perPiece * (1 + zones), wholeStock);
}

/** The next number above with two significant digits. */
function roundedAbove(value: number): number {
  if (!(value > 0)) return 1;
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number(((Math.floor(value / step + 1e-9) + 1) * step).toPrecision(3));
}
