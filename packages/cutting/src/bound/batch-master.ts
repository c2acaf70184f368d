import {
  type LpSolution,
  type Master,
  QuantityCosts,
  TrackedColumns,
} from "@skive/column-generation/internal";
import { maxOf, sumOf } from "@skive/core/internal";
import { costScale, secondsUntil } from "@skive/search/internal";
import type { Column as LpColumn, MipModel, MipSolver } from "@skive/solver-adapters";
import type { Batch, BatchPricer } from "./batch-pricer.js";
import type { BatchDuals, BatchRelaxation } from "./relaxation.js";

/** An artificial unit, which stands in for one that a service minimum lacks, costs this many of the dearest real one. */
const ARTIFICIAL_COST = 1000;
const UNBOUNDED = { lower: 0, upper: Infinity };

export interface BatchSolution extends LpSolution<BatchDuals> {
  value: number;
}

/** The LP over the batches found so far. Its rows are the orders, the bars, the pool of length, the joints, and the curves. */
export class BatchMaster implements Master<BatchDuals, Batch, BatchSolution> {
  readonly #model: MipModel;
  readonly #tracked: TrackedColumns;
  readonly #quantities: QuantityCosts;
  readonly #keys = new Set<string>();
  /** Costs are multiplied by this inside the solver. */
  readonly #scale: number;

  constructor(
    solver: MipSolver,
    private readonly relaxation: BatchRelaxation,
    pricer: BatchPricer,
    start: BatchDuals,
  ) {
    const { bars, units, mayJoin } = relaxation;
    const dearest = Math.max(
      maxOf(start.orders, Math.abs),
      maxOf(bars, (bar) => bar.cost),
    );
    const scale = costScale(dearest);
    const pool = units.length + bars.length;
    this.#scale = scale;
    this.#model = solver.createModel();
    this.#model.addRows([
      ...units.map(() => ({ lower: 0, upper: 0 })),
      ...bars.map(({ stock }) => ({ lower: -Infinity, upper: stock })),
      UNBOUNDED,
      UNBOUNDED,
    ]);
    this.#tracked = new TrackedColumns(this.#model);
    const curves = relaxation.curves.map((curve) => ({
      ...curve,
      cost: (made: number) => scale * curve.cost(made),
    }));
    this.#quantities = new QuantityCosts(
      this.#model,
      this.#tracked,
      { curves },
      Array.from(start.orders, (price) => scale * price),
    );
    this.#add(units.map((_, k) => ({ cost: ARTIFICIAL_COST * (dearest || 1), rows: [k], values: [1] })));
    this.#add([{ cost: relaxation.joint, rows: [pool + 1], values: [1] }]);
    if (!mayJoin) return;
    for (const [i, { cost, length, stock }] of bars.entries())
      if (stock > 0)
        this.#add([
          { cost, rows: [units.length + i, pool, pool + 1], values: [1, length / pricer.reach, 1] },
        ]);
    for (const k of units.keys()) {
      const { cost, length, joints } = pricer.pooledUnit(k);
      this.#add([{ cost, rows: [k, pool, pool + 1], values: [1, -length / pricer.reach, joints] }]);
    }
  }

  get work(): number {
    return this.#model.rowCount * this.#model.columnCount;
  }

  add(batches: readonly Batch[]): number {
    const { bars, units, joint, cut } = this.relaxation;
    const fresh = batches.filter((batch) => {
      const key = JSON.stringify(batch);
      return !this.#keys.has(key) && this.#keys.add(key);
    });
    const columnOf = (batch: Batch): Omit<LpColumn, "lower" | "upper"> => {
      const overBars = (of: (bar: number) => number): number =>
        sumOf(batch.bars, ([i, count]) => count * of(i));
      const overUnits = (of: (order: number) => number): number =>
        sumOf(batch.units, ([k, count]) => count * of(k));
      const spareJoints = overBars(() => 1) - 1 - overUnits((k) => units[k].fewestJoints);
      return {
        cost: overBars((i) => bars[i].cost) + overUnits((k) => units[k].cost) - joint - cut,
        rows: [
          ...batch.units.map(([k]) => k),
          ...batch.bars.map(([i]) => units.length + i),
          units.length + bars.length + 1,
        ],
        values: [...[...batch.units, ...batch.bars].map(([, count]) => count), spareJoints],
      };
    };
    this.#add(fresh.map(columnOf));
    return fresh.length;
  }

  solve(deadline: number): BatchSolution | undefined {
    const { bars, units } = this.relaxation;
    const { objective, values, duals } = this.#model.solve({
      timeLimit: secondsUntil(deadline),
      simplex: "primal",
    });
    if (objective === null || !values || !duals) return undefined;
    const barDual = ({ stock }: { stock: number }, i: number): number =>
      stock < Infinity ? Math.max(0, -duals[units.length + i]) / this.#scale : 0;
    return {
      value: (objective + this.#quantities.constant) / this.#scale,
      duals: {
        bars: Float64Array.from(bars, barDual),
        orders: Float64Array.from(units, (_, k) => duals[k] / this.#scale),
        joints: Math.min(
          this.relaxation.joint,
          Math.max(0, duals[units.length + bars.length + 1] / this.#scale),
        ),
      },
      isStale: this.#quantities.refine(values, duals),
    };
  }

  dispose(): void {
    this.#model.dispose();
  }

  #add(columns: Omit<LpColumn, "lower" | "upper">[]): void {
    this.#tracked.add(
      columns,
      columns.map((column) => ({ ...column, ...UNBOUNDED, cost: column.cost * this.#scale })),
    );
  }
}
