import {
  type Lot,
  longestRun,
  patternKey,
  type Random,
  type SecondStage,
  secondStageCost,
  setupCostOf,
  unitCostOf,
} from "@skive/core";
import { takeFrom } from "@skive/core/internal";
import type { CompactProgram } from "@skive/search/internal";

export interface PricedPlan {
  lots: readonly Lot[];
  cost: number;
}

/** One x_jk, with the figures that a dive keeps for it. */
interface RunVariable {
  setup: SetupVariable;
  column: number;
  product: number;
  fixed: number;
  /** What the LP was last told. */
  sent: { lower: number; upper: number; cost: number };
}

interface SetupVariable extends Pick<Lot, "pattern"> {
  runs: RunVariable[];
  unitCost: number;
  setupCost: number;
  longest: number;
  open: boolean;
}

/** The share of the LP's new patterns that one step commits to. */
const SHARE_PER_STEP = 0.25;
/** A coupling needs many cuts to settle, and a dive only needs to be near. */
const REFINEMENTS_PER_STEP = 1;
const TOLERANCE = 1e-6;

/**
 * Rounds the pool's LP into a plan: it commits to the LP's longest runs, spreads each remaining set-up cost
 * over the run that the leftover stock still allows, and solves again. It needs only an LP solver, and its
 * work is the same on every machine.
 */
export class Dive {
  readonly #setups: Map<string, SetupVariable>;
  readonly #runs: RunVariable[];
  #left: Float64Array = new Float64Array(0);
  #made: number[] = [];
  #spent = 0;
  #opened = 0;

  constructor(
    private readonly program: CompactProgram,
    private readonly deadline: number,
  ) {
    const { instance, model, setups } = program.first;
    this.#setups = new Map(
      setups.map(({ pattern, longest, runs }) => {
        const costs = { unitCost: unitCostOf(instance, pattern), setupCost: setupCostOf(instance, pattern) };
        const setup: SetupVariable = { pattern, longest, ...costs, open: false, runs: [] };
        setup.runs = runs.map(({ column, product }) => {
          const { lower, upper, cost } = model.columns[column];
          return { setup, column, product, fixed: 0, sent: { lower, upper, cost } };
        });
        return [patternKey(pattern), setup];
      }),
    );
    this.#runs = [...this.#setups.values()].flatMap((setup) => setup.runs);
  }

  /**
   * The best plan met while adding to `kept`, if it costs less than `cutoff`. `aim` is about how many of each
   * product will be wanted, and `noise` varies the order of commitments. Afterwards the LP is no longer a relaxation, and gives no bound.
   */
  from(
    kept: readonly Lot[],
    stage: SecondStage,
    aim: readonly number[],
    cutoff: number,
    noise?: Random,
  ): PricedPlan | undefined {
    this.#reset();
    for (const { pattern, product, repeat } of kept) {
      const run = this.#setups.get(patternKey(pattern))?.runs.find((run) => run.product === product);
      if (run) this.#commit(run, repeat);
    }
    let best: PricedPlan | undefined;
    const note = (): void => {
      if (this.#made.some((units, k) => units < stage.curves[k].least)) return;
      const cost = this.#spent + secondStageCost(stage, this.#made);
      if (cost < (best?.cost ?? cutoff)) best = { lots: this.#lots(), cost };
    };
    note();
    for (let wanted = aim; ; ) {
      this.#send(wanted);
      // After the first step the last solution is still nearly feasible, and mostly the costs have changed.
      const simplex = wanted === aim ? "dual" : "primal";
      const { values, objective } = this.program.solveRelaxation(
        this.deadline,
        REFINEMENTS_PER_STEP,
        simplex,
      );
      if (!values || (objective ?? 0) + this.#paidSetups() >= (best?.cost ?? cutoff)) return best;
      wanted = this.program.madeIn(values);
      if (!this.#step(values, noise)) return best;
      note();
    }
  }

  /** Commits to some of what the LP adds. False when it adds nothing that can be made. */
  #step(values: Float64Array, noise?: Random): boolean {
    const rationed = this.program.first.setupLimitRow !== undefined;
    const added = this.#runs
      .filter((run) => values[run.column] > run.fixed + TOLERANCE)
      .map((run) => {
        const units = values[run.column] - run.fixed;
        // Where set-ups are rationed, how far a pattern could run matters more than how far the LP runs it.
        const reach = rationed ? Math.min(this.#room(run.setup), this.#shortOfMost(run.product)) : units;
        return { run, units, rank: units < 1 - TOLERANCE ? units - 1 : reach * (noise?.() ?? 1) };
      })
      .sort((a, b) => b.rank - a.rank);
    let openings = Math.ceil(SHARE_PER_STEP * added.filter(({ run }) => !run.setup.open).length);
    let changed = false;
    for (const { run, units } of added) {
      if (units < 1 - TOLERANCE && changed) break;
      if (!run.setup.open && openings-- <= 0) break;
      changed = this.#commit(run, Math.max(1, Math.floor(units + TOLERANCE))) || changed;
    }
    return changed;
  }

  #commit(run: RunVariable, wanted: number): boolean {
    const { setup, product } = run;
    const units = Math.min(wanted, this.#room(setup), this.#shortOfMost(product));
    if (units < 1) return false;
    if (!setup.open) [this.#spent, this.#opened] = [this.#spent + setup.setupCost, this.#opened + 1];
    setup.open = true;
    run.fixed += units;
    this.#made[product] += units;
    this.#spent += units * setup.unitCost;
    takeFrom(this.#left, setup.pattern, units);
    return true;
  }

  #send(wanted: readonly number[]): void {
    const { loaded, first } = this.program;
    const [rebounded, repriced]: RunVariable[][] = [[], []];
    let limit = first.instance.maxSetups - this.#opened;
    for (const setup of this.#setups.values()) {
      const room = this.#room(setup);
      let useful = 0;
      for (const { product } of setup.runs) useful += Math.max(1, wanted[product] - this.#made[product]);
      const cost = setup.unitCost + (setup.open || room === 0 ? 0 : setup.setupCost / Math.min(room, useful));
      for (const run of setup.runs) {
        const { fixed, sent } = run;
        const upper = room === 0 ? fixed : first.model.columns[run.column].upper;
        if (sent.lower !== fixed || sent.upper !== upper) rebounded.push(run);
        if (sent.cost !== cost) repriced.push(run);
        sent.lower = fixed;
        sent.upper = upper;
        sent.cost = cost;
        limit += fixed / setup.longest;
      }
    }
    const sentOf = (runs: RunVariable[], key: keyof RunVariable["sent"]): number[] =>
      runs.map((run) => run.sent[key]);
    const columnsOf = (runs: RunVariable[]): number[] => runs.map((run) => run.column);
    loaded.setColumnBounds(columnsOf(rebounded), sentOf(rebounded, "lower"), sentOf(rebounded, "upper"));
    loaded.setCosts(columnsOf(repriced), sentOf(repriced, "cost"));
    if (first.setupLimitRow === undefined) return;
    const full = this.#opened === first.instance.maxSetups;
    loaded.setRowBounds([first.setupLimitRow], [-Infinity], [full ? Infinity : limit]);
  }

  #room(setup: SetupVariable): number {
    const allowed = setup.open || this.#opened < this.program.first.instance.maxSetups;
    return allowed ? longestRun(setup.pattern, this.#left) : 0;
  }

  #shortOfMost(product: number): number {
    return this.program.first.ranges[product].most - this.#made[product];
  }

  #paidSetups(): number {
    return this.#runs.reduce((sum, run) => sum - run.fixed * run.setup.unitCost, this.#spent);
  }

  #lots(): Lot[] {
    return this.#runs
      .filter((run) => run.fixed > 0)
      .map(({ setup, product, fixed }) => ({ pattern: setup.pattern, product, repeat: fixed }));
  }

  #reset(): void {
    const { instance } = this.program.first;
    for (const run of this.#runs) run.fixed = 0;
    for (const setup of this.#setups.values()) setup.open = false;
    this.#left = instance.stock.slice();
    this.#made = instance.products.map(() => 0);
    [this.#spent, this.#opened] = [0, 0];
  }
}
