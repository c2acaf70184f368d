import type { CostCurve, SecondStage } from "@skive/core";
import { type Plane, sumOf } from "@skive/core/internal";
import { CouplingCuts } from "@skive/search/internal";
import type { MipModel } from "@skive/solver-adapters";
import type { TrackedColumns } from "../../loop/tracked-columns.js";
import { bestQuantity } from "./duals.js";

const COUPLING_TOLERANCE = 1e-7;
const UNBOUNDED = { cost: 0, lower: 0, upper: Infinity };

interface Chord {
  from: number;
  to: number;
}

interface CurveRow {
  curve: CostCurve;
  /** X − Σ chords = least */
  row: number;
  chords: Chord[];
}

/**
 * The second stage inside the master LP. Column k is the units of product k. Each curve is a chain of chords
 * that is split only where the LP needs it, so its size grows with the logarithm of demand. The coupling is cuts.
 */
export class QuantityCosts {
  /** The curves' cost at their least quantities, which the LP's objective leaves out. */
  readonly constant: number;
  readonly #products: CurveRow[];
  readonly #coupling: CouplingCuts;
  #total: { most: number; row: number } | undefined;

  /** Row k of the model must be product k's balance, and the model must have no columns yet. */
  constructor(
    private readonly model: MipModel,
    private readonly columns: TrackedColumns,
    { curves, coupling }: SecondStage,
    /** A guess at the price of a unit of each product. */
    prices: readonly number[],
  ) {
    this.#coupling = new CouplingCuts(model, coupling, [curves.length, ...curves.keys()], COUPLING_TOLERANCE);
    this.constant = curves.reduce((sum, curve) => sum + curve.cost(curve.least), 0);
    const firstRow = model.addRows(curves.map(({ least }) => ({ lower: least, upper: least })));
    this.#products = curves.map((curve, k) => ({ curve, row: firstRow + k, chords: [] }));
    const units = curves.map((_, k) => ({ ...UNBOUNDED, rows: [k, firstRow + k], values: [-1, 1] }));
    columns.add(units, units);
    if (coupling) columns.add([coupling], [{ ...UNBOUNDED, cost: 1 }]);

    const likely = curves.map((curve, k) => bestQuantity(curve, prices[k]));
    for (const [k, product] of this.#products.entries()) {
      const { least, most } = product.curve;
      const points = new Set([least, likely[k], most]);
      for (let step = 1; step < most - least; step *= 2) points.add(likely[k] - step).add(likely[k] + step);
      const rising = [...points].filter((point) => point >= least && point <= most).sort((a, b) => a - b);
      for (let n = 1; n < rising.length; n++) this.#addChord(product, { from: rising[n - 1], to: rising[n] });
    }
    this.#coupling.cutAt(likely);
  }

  limitTotal(most: number): void {
    const columns = [...this.#products.keys()];
    const row = this.model.addRows([
      { lower: -Infinity, upper: most, columns, values: columns.map(() => 1) },
    ]);
    this.#total = { most, row };
  }

  /** The cuts and the limit on the total, weighted by their duals. */
  plane(duals: Float64Array): Plane {
    // The coupling is never negative, so the weights may sum to less than 1.
    const { cuts } = this.#coupling;
    const weights = cuts.map(({ row }) => Math.max(0, duals[row]));
    const scale = Math.max(1, sumOf(weights, Math.abs));
    const mix = (of: (cut: Plane) => number): number =>
      sumOf(cuts, (cut, n) => (weights[n] / scale) * of(cut));
    const totalDual = this.#total ? Math.max(0, -duals[this.#total.row]) : 0;
    return {
      constant: mix((cut) => cut.constant) - totalDual * (this.#total?.most ?? 0),
      slopes: this.#products.map((_, k) => mix((cut) => cut.slopes[k]) + totalDual),
    };
  }

  /** Makes the LP exact around this solution. Returns false when it already was. */
  refine(values: Float64Array, duals: Float64Array): boolean {
    const made = this.#products.map((_, k) => values[k]);
    const splits = this.#products.map((product) =>
      this.#splitAt(product, bestQuantity(product.curve, duals[product.row])),
    );
    return this.#coupling.cutAt(made) || splits.includes(true);
  }

  #splitAt(product: CurveRow, point: number): boolean {
    const chord = product.chords.find(({ from, to }) => from < point && point < to);
    if (!chord) return false;
    this.#addChord(product, { from: point, to: chord.to });
    chord.to = point;
    this.columns.setCosts([chord], () => slopeOf(product.curve, chord));
    this.columns.setUpper([chord], () => point - chord.from);
    return true;
  }

  #addChord(product: CurveRow, chord: Chord): void {
    product.chords.push(chord);
    const [cost, upper] = [slopeOf(product.curve, chord), chord.to - chord.from];
    this.columns.add([chord], [{ cost, lower: 0, upper, rows: [product.row], values: [-1] }]);
  }
}

function slopeOf({ cost }: CostCurve, { from, to }: Chord): number {
  return (cost(to) - cost(from)) / (to - from);
}
