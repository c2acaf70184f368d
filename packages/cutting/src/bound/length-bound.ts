import { bestQuantity, type Certificate } from "@skive/column-generation/internal";
import { maxOf, minOf, sumOf } from "@skive/core/internal";
import { type BatchDuals, type BatchRelaxation, certifyDuals } from "./relaxation.js";

const BISECTIONS = 60;

/**
 * The bound if no length were wasted but the kerf. One price for length then matches supply to demand. It needs no
 * solver, and is where column generation starts. It counts either the joints that each unit must have, or a joint
 * for each bar less one for each unit. The first is more often the higher, and the second steers a search better.
 */
export function lengthBound(
  relaxation: BatchRelaxation,
  jointsOf: "units" | "bars",
): Certificate<BatchDuals> {
  const { units, curves, batchLength, joint, cut } = relaxation;
  const joints = jointsOf === "units" ? joint : 0;
  const bars = relaxation.bars.map(({ length, cost, stock }) => ({
    length: length + batchLength,
    cost: cost - joints,
    stock,
  }));
  const inStock = bars.filter((bar) => bar.stock > 0);
  const priceOf = (k: number, rate: number): number =>
    units[k].cost - cut + joints * units[k].fewestJoints - (joint - joints) + rate * units[k].length;
  const supplyAt = (rate: number): number =>
    sumOf(inStock, ({ length, cost, stock }) => (cost < rate * length ? length * stock : 0));
  const demandAt = (rate: number): number =>
    sumOf(curves, (curve, k) => units[k].length * bestQuantity(curve, priceOf(k, rate)));

  // Above the dearest bar and the most that a first unit saves, a higher rate changes nothing.
  const highest = Math.max(
    maxOf(inStock, (bar) => bar.cost / bar.length) * (1 + 1e-9),
    maxOf(curves, ({ cost }, k) => (cost(0) - cost(1) + joint) / units[k].length),
    0,
  );
  let [low, high] = [
    0,
    Math.min(
      highest,
      minOf(inStock, (bar) => (bar.stock === Infinity ? bar.cost / bar.length : Infinity)),
    ),
  ];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (demandAt(middle) > supplyAt(middle)) low = middle;
    else high = middle;
  }
  const certificate = certifyDuals(relaxation, {
    bars: Float64Array.from(bars, ({ length, cost, stock }) =>
      stock > 0 && stock < Infinity ? Math.max(0, low * length - cost) : 0,
    ),
    orders: Float64Array.from(units, (_, k) => priceOf(k, low)),
    joints,
  });
  const isShort = sumOf(curves, ({ least }, k) => least * units[k].length) > supplyAt(Infinity) * (1 + 1e-12);
  return isShort ? { ...certificate, bound: Infinity } : certificate;
}
