import {
  type Instance,
  longestRun,
  type Pattern,
  patternKey,
  productsByPattern,
  setupCostOf,
  unitCostOf,
} from "@skive/core";
import { addColumn, addRow, type LinearModel, type Term } from "./linear-model.js";

export interface Pool {
  /** To leave out the stock rows, give it unlimited stock. */
  instance: Instance;
  patterns: readonly Pattern[];
  /** For max output: plans that are worth less are cut off. */
  leastOutput?: number;
}

/** The units of one product that a plan may make. */
export interface Range {
  readonly least: number;
  readonly most: number;
}

/** What is decided before demand is known, and where each decision sits in the model. */
export interface FirstStage {
  instance: Instance;
  model: LinearModel;
  setups: SetupColumns[];
  /** The column of each product's X. */
  made: number[];
  /** Those asked for, less what the pool cannot reach. */
  ranges: Range[];
  /** The row of `maxSetups`, when it can bind. */
  setupLimitRow: number | undefined;
}

export interface SetupColumns {
  pattern: Pattern;
  /** u_j: the most units that the pattern could usefully make. */
  longest: number;
  /** x_jk for each product that the pattern can make. */
  runs: { column: number; product: number }[];
  /** y_j and its gears, each at its upper bound when the pattern is set up. None when set-ups are free. */
  switches: number[];
}

/** A solver takes 1e-5 for 0, so a switch with more leverage than this could let units through unpaid. */
const MOST_LEVERAGE = 5000;

/**
 * The first stage over a pool. With `relaxed` it is the LP relaxation, in which y_j = Σ_k x_jk / u_j is
 * substituted, so that set-ups need no rows or columns.
 */
export function buildFirstStage(pool: Pool, ranges: readonly Range[], relaxed = false): FirstStage {
  const { instance } = pool;
  const model: LinearModel = { columns: [], rows: [] };
  const patterns = [...new Map(pool.patterns.map((pattern) => [patternKey(pattern), pattern])).values()];
  const limited = instance.maxSetups < patterns.length;
  const stockTerms = new Map<number, Term[]>();
  const madeTerms = ranges.map((): Term[] => []);
  const setupTerms: Term[] = [];
  const setups: SetupColumns[] = [];

  for (const [j, makeable] of productsByPattern(instance, patterns).entries()) {
    const pattern = patterns[j];
    const products = makeable.filter((k) => ranges[k].most > 0);
    const wanted = products.reduce((sum, k) => sum + ranges[k].most, 0);
    const longest = Math.min(wanted, longestRun(pattern, instance.stock));
    if (longest === 0) continue;
    const setupCost = setupCostOf(instance, pattern);
    const cost = unitCostOf(instance, pattern) + (relaxed ? setupCost / longest : 0);

    const runs = products.map((product) => {
      const name = `run_${j + 1}_${product + 1}`;
      const upper = Math.min(longest, ranges[product].most);
      const column = addColumn(model, { name, cost, lower: 0, upper, integer: !relaxed });
      madeTerms[product].push([column, 1]);
      if (relaxed) setupTerms.push([column, 1 / longest]);
      for (const [n, item] of pattern.items.entries()) {
        if (instance.stock[item] === Infinity) continue;
        if (!stockTerms.get(item)?.push([column, pattern.counts[n]]))
          stockTerms.set(item, [[column, pattern.counts[n]]]);
      }
      return { column, product };
    });
    const needsSwitch = !relaxed && (setupCost > 0 || limited);
    const switches = needsSwitch ? addSwitches(model, j + 1, setupCost, longest, runs) : [];
    if (needsSwitch) setupTerms.push([switches[0], 1]);
    setups.push({ pattern, longest, runs, switches });
  }

  for (const [item, terms] of [...stockTerms].sort((a, b) => a[0] - b[0]))
    addRow(model, `stock_${instance.itemSources[item] + 1}`, -Infinity, instance.stock[item], terms);
  const reachable = ranges.map(({ least, most }, k) => {
    const reach = madeTerms[k].reduce((sum, [column]) => sum + model.columns[column].upper, 0);
    return { least, most: Math.max(least, Math.min(most, reach)) };
  });
  const made = reachable.map(({ least: lower, most: upper }, k) => {
    const column = addColumn(model, { name: `made_${k + 1}`, cost: 0, lower, upper, integer: !relaxed });
    addRow(model, `total_${k + 1}`, 0, 0, [...madeTerms[k], [column, -1]]);
    return column;
  });
  if (pool.leastOutput !== undefined) {
    const output = made.map((column, k): Term => [column, instance.products[k].value]);
    addRow(model, "least_output", pool.leastOutput, Infinity, output);
  }
  const setupLimitRow =
    instance.maxSetups < setups.length
      ? addRow(model, "max_setups", -Infinity, instance.maxSetups, setupTerms)
      : undefined;
  return { instance, model, setups, made, ranges: reachable, setupLimitRow };
}

/** Σ_k x_jk ≤ u_j·y_j. A long run is geared down through whole-number columns, which avoids a big M. */
function addSwitches(
  model: LinearModel,
  label: number,
  cost: number,
  longest: number,
  runs: SetupColumns["runs"],
): number[] {
  const switches = [addColumn(model, { name: `setup_${label}`, cost, lower: 0, upper: 1, integer: true })];
  let reach = 1;
  const drive = (name: string, driven: Term[], ratio: number): number =>
    addRow(model, name, -Infinity, 0, [...driven, [switches[switches.length - 1], -ratio]]);
  while (longest / reach > MOST_LEVERAGE) {
    const ratio = Math.min(MOST_LEVERAGE, Math.ceil(Math.sqrt(longest / reach)));
    const name = `gear_${label}_${switches.length}`;
    reach *= ratio;
    const gear = addColumn(model, { name, cost: 0, lower: 0, upper: reach, integer: true });
    drive(`link_${name}`, [[gear, 1]], ratio);
    switches.push(gear);
  }
  const units = runs.map(({ column }): Term => [column, 1]);
  drive(`link_${label}`, units, Math.ceil(longest / reach));
  return switches;
}
