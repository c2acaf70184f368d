import type { CostCurve, SecondStage } from "@skive/core";
import type { MipModel } from "@skive/solver-adapters";
import { bestQuantity, type Duals } from "./duals.js";
import type { TrackedColumns } from "./tracked-columns.js";

interface Segment {
  from: number;
  to: number;
}

interface Product {
  curve: CostCurve;
  /** X − Σ segments = least */
  row: number;
  segments: Segment[];
}

/**
 * The second stage inside the master LP. Column k is the units of product k. Each curve is a chain of chords
 * that is split only where the LP needs it, so its size grows with the logarithm of demand. The coupling is cuts.
 */
export class QuantityCosts {
  /** The curves' cost at their least quantities, which the LP's objective leaves out. */
  readonly constant: number;
  readonly #model: MipModel;
  readonly #columns: TrackedColumns;
  readonly #coupling: SecondStage["coupling"];
  readonly #products: Product[];
  readonly #cuts: (Duals["plane"] & { row: number })[] = [];
  #total: { most: number; row: number } | undefined;

  /** Row k of the model must be product k's balance, and the model must have no columns yet. */
  constructor(model: MipModel, columns: TrackedColumns, { curves, coupling }: SecondStage, start: Duals) {
    this.#model = model;
    this.#columns = columns;
    this.#coupling = coupling;
    this.constant = curves.reduce((sum, curve) => sum + curve.cost(curve.least), 0);
    const firstRow = model.addRows(curves.map(({ least }) => ({ lower: least, upper: least })));
    this.#products = curves.map((curve, k) => ({ curve, row: firstRow + k, segments: [] }));
    for (const [k, product] of this.#products.entries()) {
      columns.add(
        [product],
        [{ cost: 0, lower: 0, upper: Infinity, rows: [k, product.row], values: [-1, 1] }],
      );
    }
    if (coupling) columns.add([coupling], [{ cost: 1, lower: 0, upper: Infinity }]);

    const likely = curves.map((curve, k) => bestQuantity(curve, start.worth[k] + start.plane.slopes[k]));
    for (const [k, product] of this.#products.entries()) {
      const { least, most } = product.curve;
      const points = new Set([least, likely[k], most]);
      for (let step = 1; step < most - least; step *= 2) points.add(likely[k] - step).add(likely[k] + step);
      const rising = [...points].filter((point) => point >= least && point <= most).sort((a, b) => a - b);
      for (let n = 1; n < rising.length; n++)
        this.#addSegment(product, { from: rising[n - 1], to: rising[n] });
    }
    this.#addCut(likely);
  }

  limitTotal(most: number): void {
    const columns = [...this.#products.keys()];
    this.#total = {
      most,
      row: this.#model.addRows([{ lower: -Infinity, upper: most, columns, values: columns.map(() => 1) }]),
    };
  }

  /** The cuts and the limit on the total, weighted by their duals. */
  plane(duals: Float64Array): Duals["plane"] {
    // The coupling is never negative, so the weights may sum to less than 1.
    const weights = this.#cuts.map(({ row }) => Math.max(0, duals[row]));
    const sum = Math.max(
      1,
      weights.reduce((total, weight) => total + weight, 0),
    );
    const mix = (of: (cut: Duals["plane"]) => number): number =>
      this.#cuts.reduce((total, cut, n) => total + (weights[n] / sum) * of(cut), 0);
    const toll = this.#total ? Math.max(0, -duals[this.#total.row]) : 0;
    return {
      constant: mix((cut) => cut.constant) - toll * (this.#total?.most ?? 0),
      slopes: this.#products.map((_, k) => mix((cut) => cut.slopes[k]) + toll),
    };
  }

  /** Makes the LP exact around this solution. Returns false when it already was. */
  refine(values: Float64Array, duals: Float64Array): boolean {
    const made = this.#products.map((_, k) => values[k]);
    const splits = this.#products.map((product) =>
      this.#splitAt(product, bestQuantity(product.curve, duals[product.row])),
    );
    const modelled = values[made.length];
    const isUnder =
      this.#coupling !== undefined && this.#coupling.cost(made) > modelled + 1e-7 * (1 + Math.abs(modelled));
    if (isUnder) this.#addCut(made);
    return isUnder || splits.includes(true);
  }

  #splitAt(product: Product, point: number): boolean {
    const segment = product.segments.find(({ from, to }) => from < point && point < to);
    if (!segment) return false;
    this.#addSegment(product, { from: point, to: segment.to });
    segment.to = point;
    const column = [this.#columns.indexOf(segment)];
    this.#model.setCosts(column, [slopeOf(product.curve, segment)]);
    this.#model.setColumnBounds(column, [0], [point - segment.from]);
    return true;
  }

  #addSegment(product: Product, segment: Segment): void {
    product.segments.push(segment);
    this.#columns.add(
      [segment],
      [
        {
          cost: slopeOf(product.curve, segment),
          lower: 0,
          upper: segment.to - segment.from,
          rows: [product.row],
          values: [-1],
        },
      ],
    );
  }

  #addCut(made: number[]): void {
    if (!this.#coupling) return;
    const cut = this.#coupling.cut(made);
    const columns = [...made.keys(), made.length];
    const row = this.#model.addRows([
      { lower: cut.constant, upper: Infinity, columns, values: [...cut.slopes.map((slope) => -slope), 1] },
    ]);
    this.#cuts.push({ ...cut, row });
  }
}

function slopeOf({ cost }: CostCurve, { from, to }: Segment): number {
  return (cost(to) - cost(from)) / (to - from);
}
