import { distinctPatterns, type Instance, type Lot, patternKey, stockLeft, unitsMade } from "@skive/core";
import type { FirstStage, Range } from "./first-stage.js";

/** The plan in a solution, or undefined when rounding away the solver's noise leaves it breaking a rule. */
export function lotsOf(first: FirstStage, values: ArrayLike<number>): Lot[] | undefined {
  const { instance, setups, ranges } = first;
  const lots = setups
    .flatMap(({ pattern, runs }) =>
      runs.map(({ column, product }) => ({ pattern, product, repeat: Math.round(values[column]) })),
    )
    .filter((lot) => lot.repeat > 0);
  return isAllowed(instance, ranges, lots) ? lots : undefined;
}

/** Whether the lots together keep to the service minimums, the stock and the limit on set-ups. */
export function isAllowed(instance: Instance, ranges: readonly Range[], lots: readonly Lot[]): boolean {
  return (
    unitsMade(instance, lots).every((units, k) => units >= ranges[k].least) &&
    stockLeft(instance, lots).every((left) => left >= 0) &&
    (lots.length <= instance.maxSetups || distinctPatterns(lots).length <= instance.maxSetups)
  );
}

/** The first stage's columns for a plan whose patterns are in the pool. */
export function valuesOf({ model, setups, made }: FirstStage, lots: readonly Lot[]): number[] {
  const values = model.columns.map(() => 0);
  const byKey = new Map(setups.map((setup) => [patternKey(setup.pattern), setup]));
  for (const { pattern, product, repeat } of lots) {
    const setup = byKey.get(patternKey(pattern));
    const run = setup?.runs.find((candidate) => candidate.product === product);
    if (!setup || !run || repeat === 0) continue;
    values[run.column] += repeat;
    values[made[product]] += repeat;
    for (const column of setup.switches) values[column] = model.columns[column].upper;
  }
  return values;
}
