import { type Random, randomStream } from "@skive/core";
import { sumOf } from "@skive/core/internal";
import { Incumbent, isWithin, MINIMISE, PROOF_TOLERANCE } from "@skive/search/internal";
import type { CuttingSearch } from "../../job/cutting-search.js";
import { planOf, type Run } from "./column.js";
import { dominantRuns } from "./dominant-runs.js";
import type { StockInstance } from "./instance.js";
import { MaterialBound } from "./material-bound.js";
import { costOf, rootNode, type TreeNode, withRuns } from "./tree-node.js";

/** What the steps of one search share. Its incumbent is that of the instance, and so pays for no set-ups. */
export class Context {
  readonly incumbent: Incumbent<readonly Run[]>;
  readonly root: TreeNode;
  readonly material: MaterialBound;
  readonly random: Random;

  constructor(
    readonly search: CuttingSearch,
    readonly instance: StockInstance,
  ) {
    const { step, baseCost, pieces, dearest } = instance;
    this.root = withRuns(rootNode(instance), dominantRuns(instance));
    this.material = new MaterialBound(instance, this.root);
    this.root.centre = this.material.duals;
    this.random = randomStream(search.settings.seed, "cutting-stock");
    // No plan costs more than a bar for each piece and every shortage, so a bound past that proves there is none.
    const ceiling = sumOf(pieces, ({ useful }) => useful * (dearest.bar + dearest.shortage));
    const onBound = (bound: number): void =>
      search.raiseBound(bound > ceiling * (1 + 1e-6) + 1e-6 ? Infinity : baseCost + bound);
    this.incumbent = new Incumbent(MINIMISE, { step, onBound });
    this.incumbent.value = ceiling * (1 + 1e-3) + 2 * (step || 1);
  }

  /** Whether plans with this bound on them could be better than the incumbent by more than a proof's tolerance. */
  isOpen(bound: number): boolean {
    const { incumbent } = this;
    const { baseCost } = this.instance;
    return (
      incumbent.canBeBeatenWithin(bound) &&
      !isWithin(PROOF_TOLERANCE / 2, baseCost + incumbent.value, baseCost + incumbent.tighterOf(bound))
    );
  }

  /** Offers the plan that holds the node's runs. */
  offer(node: TreeNode): void {
    const { instance, incumbent } = this;
    const cost = costOf(instance, node);
    if (instance.baseCost + cost < this.search.cost) this.search.offer(planOf(instance, node.runs));
    incumbent.offer(node.runs, cost);
  }
}
