import type { Lot, SecondStage } from "@skive/core";
import type { MipModel, MipOptions, MipSolution, MipSolver } from "@skive/solver-adapters";
import { secondsUntil } from "../stopping/clock.js";
import { CouplingCuts } from "./coupling-cuts.js";
import type { FirstStage } from "./first-stage.js";
import { addColumn, addRow, type NamedColumn, type Term, withLoaded } from "./linear-model.js";
import { valuesOf } from "./plan-values.js";
import { Underestimate } from "./underestimate.js";

/** A curve starts this close everywhere, and is made exact where solutions land. */
const FIRST_TOLERANCE = 2e-3;
/** The same for a curve so short that it may as well start exact. */
const SHORT_CURVE = 40;
const COUPLING_TOLERANCE = 1e-8;
/** Cuts close in slowly on a coupling of many products. Stopping short only weakens the bound. */
const MOST_REFINEMENTS = 150;

/** Each X is its `most` less the segments of its curve that are given up: X + Σ segments = most. */
export function addCurveRow({ model, made, ranges }: FirstStage, k: number, segments: number[]): number {
  const terms = [made[k], ...segments].map((column): Term => [column, 1]);
  return addRow(model, `curve_${k + 1}`, ranges[k].most, ranges[k].most, terms);
}

/** From `most` downward. */
export function segmentColumns(line: Underestimate): Omit<NamedColumn, "name">[] {
  return line
    .segments()
    .reverse()
    .map(({ length, slope }) => ({ cost: 0 - slope, lower: 0, upper: length }));
}

/** Loads a first stage, which it extends, and frees it after `work`. */
export function withCompactProgram<T>(
  solver: MipSolver,
  first: FirstStage,
  work: (program: CompactProgram) => T,
): T {
  const { model, ranges } = first;
  const constant = addColumn(model, { name: "constant", cost: 0, lower: 1, upper: 1 });
  const coupling = addColumn(model, { name: "coupling", cost: 1, lower: 0, upper: 0 });
  const curveRows = ranges.map((_, k) => addCurveRow(first, k, []));
  return withLoaded(solver, model, (loaded) =>
    work(new CompactProgram(first, loaded, { constant, coupling, curveRows })),
  );
}

/** The compact form in a solver's memory. It never overstates a cost, so its bound is valid at every refinement. */
export class CompactProgram {
  #lines: Underestimate[] = [];
  /** For each product, from `most` downward. They are reused and never deleted, which keeps the basis. */
  readonly #segments: { column: number; length: number }[][] = [];
  #coupling: CouplingCuts | undefined;

  constructor(
    readonly first: FirstStage,
    readonly loaded: MipModel,
    private readonly layout: { constant: number; coupling: number; curveRows: number[] },
  ) {}

  /** Replaces the second stage. `near` lists quantities at which it should start exact. */
  use(stage: SecondStage, near: readonly number[][] = []): void {
    const { ranges } = this.first;
    const rows = this.#coupling?.cuts.map((cut) => cut.row) ?? [];
    this.loaded.setRowBounds(rows, Array(rows.length).fill(-Infinity), Array(rows.length).fill(Infinity));
    const columns = [this.layout.coupling, ...this.first.made];
    this.#coupling =
      stage.coupling && new CouplingCuts(this.loaded, stage.coupling, columns, COUPLING_TOLERANCE);
    this.#lines = ranges.map((range, k) => {
      const tolerance = range.most - range.least <= SHORT_CURVE ? 0 : FIRST_TOLERANCE;
      return new Underestimate(stage.curves[k], range, tolerance);
    });
    const constant = ranges.reduce((sum, { most }, k) => sum + stage.curves[k].cost(most), 0);
    const reach = stage.coupling ? Infinity : 0;
    this.loaded.setCosts([this.layout.constant], [constant]);
    this.loaded.setColumnBounds([this.layout.coupling], [0 - reach], [reach]);
    for (const made of [ranges.map((range) => range.most), ...near]) {
      for (const [k, line] of this.#lines.entries()) line.focus(made[k]);
      this.#coupling?.cutAt(made);
    }
    for (const k of ranges.keys()) this.#writeSegments(k);
  }

  /** Makes the model exact at these quantities. False when it already was. */
  refine(made: readonly number[]): boolean {
    const focused = [...made.keys()].filter((k) => this.#lines[k].focus(made[k]));
    for (const k of focused) this.#writeSegments(k);
    return this.#coupling?.cutAt(made) || focused.length > 0;
  }

  /** Solves a relaxed first stage, refining until the second stage is exact at the solution. */
  solveRelaxation(
    deadline: number,
    refinements = MOST_REFINEMENTS,
    simplex?: MipOptions["simplex"],
  ): MipSolution {
    for (let left = refinements; ; left--) {
      const solution = this.loaded.solve({
        timeLimit: secondsUntil(deadline),
        simplex: left === refinements ? simplex : "dual",
      });
      if (!solution.values || left === 0 || !this.refine(this.madeIn(solution.values))) return solution;
    }
  }

  madeIn(values: ArrayLike<number>): number[] {
    return this.first.made.map((column) => values[column]);
  }

  /** Every column's value for a plan. */
  valuesOf(lots: readonly Lot[]): number[] {
    const values = valuesOf(this.first, lots);
    const made = this.madeIn(values);
    values[this.layout.constant] = 1;
    values[this.layout.coupling] = this.#coupling?.heightAt(made) ?? 0;
    for (const [k, segments] of this.#segments.entries()) {
      let short = this.first.ranges[k].most - made[k];
      for (const { column, length } of segments) {
        values[column] = Math.min(length, short);
        short -= values[column];
      }
    }
    return values;
  }

  #writeSegments(product: number): void {
    const wanted = segmentColumns(this.#lines[product]);
    const held = this.#segments[product] ?? [];
    const blank = { cost: 0, lower: 0, upper: 0, rows: [this.layout.curveRows[product]], values: [1] };
    const added = this.loaded.addColumns(wanted.slice(held.length).map(() => blank));
    const columns = Array.from(
      { length: Math.max(held.length, wanted.length) },
      (_, n) => held[n]?.column ?? added + n - held.length,
    );
    const lengths = columns.map((_, n) => wanted[n]?.upper ?? 0);
    const costs = columns.map((_, n) => wanted[n]?.cost ?? 0);
    this.loaded.setColumnBounds(columns, Array(columns.length).fill(0), lengths);
    this.loaded.setCosts(columns, costs);
    this.#segments[product] = columns.map((column, n) => ({ column, length: lengths[n] }));
  }
}
