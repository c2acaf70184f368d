import type { Certificate, ColumnPricer } from "@skive/column-generation/internal";
import { maxOf, sortedBy } from "@skive/core/internal";
import type { Column } from "../model/column.js";
import type { Duals } from "../model/tree-node.js";
import type { Knapsack, KnapsackTable } from "./knapsack-table.js";
import { PatternWalk } from "./pattern-walk.js";
import type { Relaxation } from "./relaxation.js";

/** Asked for in one round. More columns make fewer rounds, each with a slower LP. */
const COLUMNS_WANTED = { least: 10, perPiece: 0.4 };
/** Columns of one round that may share a piece. Unlike columns move the LP further. */
const MOST_USES = 3;
/** Past these steps, a bar's bound is left to the table. */
const STEPS = { forBounds: 2_000_000, leastForBar: 20_000, forLead: 2000 };
const MOST_BARS_WALKED = 300;
const WORK_PER_STEP = 8;
/** Of a column's worth. A smaller gain is rounding error. */
const LEAST_GAIN = 1e-10;

/** Prices the columns of one node. */
export class NodePricer implements ColumnPricer<Duals, Column> {
  readonly #knapsack: Omit<Knapsack, "values">;

  constructor(
    private readonly relaxation: Relaxation,
    private readonly table: KnapsackTable,
  ) {
    const { instance, node } = relaxation;
    const pieces = [...instance.pieces.keys()].filter((piece) => node.wanted[piece] > 0);
    const members = pieces.map((piece) => instance.pieces[piece]);
    const sizes = Float64Array.from(members, ({ size }) => size);
    const { capacity } = instance.bars[0];
    const copies = sizes.map((size, n) => Math.min(node.wanted[pieces[n]], Math.floor(capacity / size)));
    this.#knapsack = { pieces, members, sizes, copies };
  }

  price(duals: Duals, masterDuals: Duals): Certificate<Duals> & { columns: Column[] } {
    const { relaxation, table } = this;
    const { instance, node, spareLimits, cuts } = relaxation;
    const { pieces, sizes } = this.#knapsack;
    const values = sizes.map((_, n) => duals.pieces[pieces[n]] - instance.job.costs.cut);
    const knapsack = { ...this.#knapsack, values };
    table.fill(knapsack, maxOf(spareLimits, Number));
    const rules = { spareLimits, barred: node.caps, cuts, cutDuals: duals.cuts };
    const walk = new PatternWalk(instance, knapsack, table, rules);

    const breakEven = duals.bars.map((dual, bar) => instance.bars[bar].cost - dual);
    const deficits = breakEven.map((worth, bar) =>
      node.stock[bar] > 0 && spareLimits[bar] >= 0 ? Math.min(0, worth - walk.ceilingOf(bar)) : 0,
    );
    const promising = [...deficits.keys()].filter((bar) => deficits[bar] < 0);
    const walked = sortedBy(promising, (bar) => deficits[bar]).slice(0, MOST_BARS_WALKED);
    const floorOf = (bar: number): number => breakEven[bar] + LEAST_GAIN * Math.abs(breakEven[bar]);
    const mostSteps = Math.max(STEPS.leastForBar, STEPS.forBounds / walked.length);
    const best = walked.flatMap((bar) => {
      const { column, ceiling } = walk.best({ bar, floor: floorOf(bar), mostSteps });
      deficits[bar] = breakEven[bar] - ceiling;
      return column ?? [];
    });
    const columns = [...best, ...this.#variety(walk, best, floorOf)];
    table.work += WORK_PER_STEP * (walk.steps + deficits.length);
    return {
      ...relaxation.certifyDespite(duals, deficits),
      columns: columns.filter((column) => relaxation.reducedCost(column, masterDuals) < 0),
    };
  }

  /** For the bars that have an improving column, the best one led by each piece, with no piece in too many. */
  #variety(walk: PatternWalk, best: readonly Column[], floorOf: (bar: number) => number): Column[] {
    const { pieces } = this.#knapsack;
    const wanted = COLUMNS_WANTED.least + COLUMNS_WANTED.perPiece * pieces.length;
    const queries = best
      .slice(0, COLUMNS_WANTED.least)
      .flatMap(({ bar }) =>
        pieces.map((_, lead) => ({ bar, lead, floor: floorOf(bar), mostSteps: STEPS.forLead })),
      );
    const uses = new Uint8Array(this.relaxation.instance.pieces.length);
    const columns: Column[] = [];
    for (const query of sortedBy(queries, ({ bar, lead, floor }) => floor - walk.ceilingOf(bar, lead))) {
      if (columns.length >= wanted) break;
      const { column } = walk.best(query);
      if (!column) continue;
      columns.push(column);
      for (const piece of column.pattern.items) {
        if (++uses[piece] === MOST_USES) walk.copies[pieces.indexOf(piece)] = 0;
      }
    }
    return columns;
  }
}
