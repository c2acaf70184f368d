import {
  compile,
  createSecondStage,
  firstStageCost,
  type Instance,
  type Lot,
  obstacleTo,
  type Problem,
  patternOfCounts,
  type SecondStage,
  toRuns,
} from "@skive/core";
import { refuseCutting } from "@skive/core/internal";
import { isAllowed } from "../pool/plan-values.js";
import { planCost } from "../pool/solve-pool.js";
import type { SearchOptions } from "../search/options.js";
import { Search } from "../search/search.js";
import type { WrittenPlan } from "../search/verified.js";
import { withoutSpareUnits } from "./spare-units.js";

/** A search among plans that join whole pieces. */
export class JoiningSearch extends Search<readonly Lot[]> {
  readonly instance: Instance;
  readonly secondStage: SecondStage;

  constructor(problem: Problem, options: SearchOptions) {
    refuseCutting(problem, "a method that joins only whole pieces");
    super(problem, options);
    const instance = compile(problem);
    this.instance = instance;
    this.secondStage = createSecondStage(problem, instance, {
      outlooks: this.evaluator.outlooks,
      risk: this.risk,
    });
    this.noteObstacles(problem.products.map((_, k) => obstacleTo(problem, instance, k)));
    if (instance.maxSetups > 0) return;
    this.causes.push({ product: null, rule: "maxSetups", message: "Nothing can be made: maxSetups is 0." });
    if (this.secondStage.curves.some((curve) => curve.least > 0)) this.raiseBound(Infinity);
  }

  /** Leaves out shortage, whose cost may be a made-up figure that dwarfs the rest. */
  override get spending(): number {
    const spent = firstStageCost(this.instance, this.plan ?? []);
    return spent > 0 ? spent : super.spending;
  }

  override offer(lots: readonly Lot[]): boolean {
    return super.offer(lots.filter((lot) => lot.repeat > 0));
  }

  costOf(lots: readonly Lot[]): number {
    return isAllowed(this.instance, this.secondStage.curves, lots) ? planCost(this, lots) : Infinity;
  }

  write(lots: readonly Lot[]): WrittenPlan {
    return { runs: toRuns(this.problem, this.instance, lots) };
  }

  read({ runs }: WrittenPlan): Lot[] {
    const { problem, instance } = this;
    const items = new Map(
      Array.from(instance.itemSources, (source, item) => [problem.items[source].id, item]),
    );
    return runs.map(({ product, repeat, pieces }) => ({
      pattern: patternOfCounts(pieces.map(({ item, count }) => [items.get(item) as number, count])),
      product: problem.products.findIndex(({ id }) => id === product),
      repeat,
    }));
  }

  protected override tidy(lots: readonly Lot[]): readonly Lot[] {
    return this.instance.goal === "least-cost"
      ? withoutSpareUnits(this.instance, this.secondStage, lots)
      : lots;
  }
}
