import {
  type CostCurve,
  fromMillionths,
  goalOf,
  type Problem,
  type SecondStage,
  secondStageCost,
  toMillionths,
} from "@skive/core";
import { recourseStage, sumOf } from "@skive/core/internal";
import { Search, type SearchOptions, type WrittenPlan } from "@skive/search/internal";
import { compileJob, grainOf, type Job } from "./job.js";
import { obstaclesIn } from "./obstacles.js";
import { barsLeft, type CuttingPlan, combined, spending, unitsOf } from "./plan.js";

/** A search among plans that cut and join. Its steps take one material at a time, and a whole list only adds them up. */
export class CuttingSearch extends Search<CuttingPlan> {
  readonly job: Job;
  /** Each curve's `most` is the most that is worth making for its own sake. More can still save a cut or a set-up. */
  readonly secondStage: SecondStage;

  /** One material of a list keeps the `grain` of the whole list, so that its bound speaks of the same plans. */
  constructor(problem: Problem, options: SearchOptions, grain = grainOf(problem)) {
    super(problem, options);
    const job = compileJob(problem, grain);
    this.job = job;
    const obstacles = obstaclesIn(problem, job);
    const { outlooks } = this.evaluator;
    // A unit fewer may leave its place in a bar empty, so it is sure to save only its production.
    const curves =
      goalOf(problem) === "max-output"
        ? outputCurves(problem, job)
        : recourseStage(problem, { outlooks }, () => job.costs.production).curves;
    this.secondStage = {
      curves: curves.map((curve, k) => (obstacles[k] ? { ...curve, most: curve.least } : curve)),
    };
    this.noteObstacles(obstacles);
  }

  override offer(plan: CuttingPlan): boolean {
    return super.offer(combined(plan));
  }

  costOf(plan: CuttingPlan): number {
    const { job, secondStage } = this;
    const made = unitsOf(job, plan);
    const isAllowed =
      secondStage.curves.every(({ least }, k) => made[k] >= least) &&
      barsLeft(job, plan).every((left) => left >= 0);
    return isAllowed ? spending(job, plan) + secondStageCost(secondStage, made) : Infinity;
  }

  /** By product and by item, with the longest runs first. */
  write({ cuttings, joinings }: CuttingPlan): WrittenPlan {
    const { items, products } = this.problem;
    const widths = (segments: readonly number[]): number[] =>
      segments.map((length) => fromMillionths(length * this.job.grain));
    return {
      runs: joinings
        .toSorted((a, b) => a.order - b.order || b.repeat - a.repeat)
        .map(({ order, repeat, segments }) => ({
          product: products[order].id,
          repeat,
          pieces: [],
          segments: widths(segments),
        })),
      cuts: cuttings
        .toSorted((a, b) => a.bar - b.bar || b.repeat - a.repeat)
        .map(({ bar, repeat, segments }) => ({ item: items[bar].id, repeat, segments: widths(segments) })),
    };
  }

  read({ runs, cuts = [] }: WrittenPlan): CuttingPlan {
    const [bars, orders] = [this.problem.items, this.problem.products].map(
      (rows) => new Map(rows.map(({ id }, n) => [id, n])),
    );
    const lengths = (widths: number[] = []): number[] =>
      widths.map((width) => toMillionths(width) / this.job.grain);
    return {
      cuttings: cuts.map(({ item, repeat, segments }) => ({
        bar: bars.get(item) as number,
        repeat,
        segments: lengths(segments).sort((a, b) => b - a),
      })),
      joinings: runs.map(({ product, repeat, segments }) => ({
        order: orders.get(product) as number,
        repeat,
        segments: lengths(segments),
      })),
    };
  }
}

/** For max output, each unit "costs" minus its value. */
function outputCurves({ products }: Problem, { bars, orders }: Job): CostCurve[] {
  const material = sumOf(bars, ({ length, stock }) => length * stock);
  return products.map(({ value = 1 }, k) => ({
    cost: (made) => -value * made,
    least: 0,
    most: value > 0 ? Math.floor((material / orders[k].length) * (1 + 1e-14)) : 0,
  }));
}
