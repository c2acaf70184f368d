import { minOf } from "@skive/core/internal";
import { type JoiningSearch, MINIMISE, PROOF_TOLERANCE } from "@skive/search/internal";
import { type Certificate, generateColumns } from "../../loop/generate-columns.js";
import { hasSetups } from "../bound/duals.js";
import type { Root } from "../bound/root.js";
import { fractionalCount, violatedCuts } from "./branching.js";
import { isCut, type Limits, type RunCount } from "./run-rows.js";
import { type TreeDuals, type TreeSolution, WholeRunMaster } from "./whole-run-master.js";
import { longestRuns, WholeRunPricer } from "./whole-run-pricer.js";

/** Past these a round is too slow, and so many runs share the rounding that there is little to gain. */
const MOST_ITEMS = 250;
const MOST_LENGTHS = 600;
const SMOOTHING = [0.5, 0];
/** A node's LP counts as solved when what remains is this share of the node's gap. */
const NODE_TOLERANCE = 0.02;
/** An artificial run costs this many times the gap, so that a node which needs a little of one is closed. */
const MISSING_RUN_COST = 20;

/** The plans whose counts keep to some limits. */
interface TreeNode {
  limits: Limits;
  certificate: Certificate<TreeDuals>;
}

/** Branch, cut and price on the numbers of runs, so that the bound pays for whole set-ups. Best bound first. */
export class SetupTree {
  readonly #master: WholeRunMaster;
  readonly #pricer: WholeRunPricer;
  readonly #open: TreeNode[];
  /** The least bound among nodes that were not split. */
  #leafBound = Infinity;

  /** Undefined where a tree would not pay, or there is no plan to measure it against. */
  static open(search: JoiningSearch, root: Root): SetupTree | undefined {
    if (!search.plan || !hasSetups(search.instance) || search.instance.stock.length > MOST_ITEMS)
      return undefined;
    const lengths = longestRuns(root.relaxation, MOST_LENGTHS);
    return lengths && new SetupTree(search, root, lengths);
  }

  private constructor(
    private readonly search: JoiningSearch,
    root: Root,
    lengths: number[],
  ) {
    const { relaxation, certificate } = root;
    const { duals, bound } = certificate;
    const missingRunCost = MISSING_RUN_COST * (search.cost - bound);
    this.#master = new WholeRunMaster(search.solver, relaxation, duals, missingRunCost);
    this.#pricer = new WholeRunPricer(root.pricer, relaxation, this.#master, lengths);
    const { maxSetups } = relaxation.instance;
    const limits: Limits = new Map([
      [this.#rowFor({ product: undefined, from: 1 }), { lower: 0, upper: maxSetups }],
    ]);
    this.#open = [{ limits, certificate: { bound, duals: { ...duals, setup: 0, rows: [-duals.setup] } } }];
    this.#master.add(root.solution?.lots ?? []);
    this.#master.add((search.plan ?? []).map((lot) => ({ ...lot, run: lot.repeat })));
  }

  get work(): number {
    return this.#master.work + this.#pricer.work;
  }

  /** Whether more work could raise the bound. */
  get isOpen(): boolean {
    return minOf(this.#open, boundOf) < Math.min(this.#cutoff, this.#leafBound);
  }

  get #cutoff(): number {
    return this.search.cost - (PROOF_TOLERANCE / 2) * Math.abs(this.search.cost);
  }

  /** Solves one node after another, and raises the search's bound. It yields each round, with the LP of a solved node. */
  *explore(): Generator<TreeSolution | undefined> {
    while (this.isOpen) {
      const node = this.#open.reduce((a, b) => (boundOf(b) <= boundOf(a) ? b : a));
      const solution = yield* this.#solve(node);
      this.#open.splice(this.#open.indexOf(node), 1);
      const fractional = solution && fractionalCount(solution);
      if (fractional) this.#split(node, this.#rowFor(fractional.count), fractional.value);
      else this.#leafBound = Math.min(this.#leafBound, boundOf(node));
      yield solution;
    }
  }

  dispose(): void {
    this.#master.dispose();
  }

  /** Undefined when the node holds no better plan, or the solver failed. */
  *#solve(node: TreeNode): Generator<undefined, TreeSolution | undefined> {
    const [master, pricer, { search }] = [this.#master, this.#pricer, this];
    master.focus(node.limits);
    for (;;) {
      let last: TreeSolution | undefined;
      const { deadline } = search;
      const loop = { master, pricer, sense: MINIMISE, smoothing: SMOOTHING, deadline } as const;
      for (const { solution, centre } of generateColumns({ ...loop, centre: node.certificate })) {
        [last, node.certificate] = [solution, centre];
        search.raiseBound(Math.min(search.cost, this.#leafBound, minOf(this.#open, boundOf)));
        yield;
        if (centre.bound >= this.#cutoff) return undefined;
        if (
          !solution.isStale &&
          solution.value - centre.bound <= NODE_TOLERANCE * (search.cost - centre.bound)
        )
          break;
      }
      const cuts = last ? violatedCuts(last, search.instance.stock) : [];
      const fresh = cuts.filter(
        (cut) => !master.rows.some((row) => isCut(row) && row.item === cut.item && row.parts === cut.parts),
      );
      if (fresh.length === 0) return last;
      for (const cut of fresh) master.addRow(cut);
    }
  }

  /** A child's limits are tighter, so its parent's certificate holds for it too. */
  #split({ limits, certificate }: TreeNode, count: RunCount, value: number): void {
    const { lower = 0, upper = Infinity } = limits.get(count) ?? {};
    // An artificial run can leave the value below its limit. The branch is then on the least that is allowed.
    const most = Math.max(lower, Math.floor(value));
    if (most >= upper) this.#leafBound = Math.min(this.#leafBound, certificate.bound);
    else
      for (const range of [
        { lower, upper: most },
        { lower: most + 1, upper },
      ])
        this.#open.push({ limits: new Map(limits).set(count, range), certificate });
  }

  #rowFor(count: RunCount): RunCount {
    const known = this.#master.rows.find(
      (row): row is RunCount => !isCut(row) && row.from === count.from && row.product === count.product,
    );
    if (!known) this.#master.addRow(count);
    return known ?? count;
  }
}

function boundOf({ certificate }: TreeNode): number {
  return certificate.bound;
}
