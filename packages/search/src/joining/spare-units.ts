import { type Instance, type Lot, leastPassing, type SecondStage, unitsMade } from "@skive/core";

/** Takes off the units that change no product's cost. With free pieces they tie with the best plan, but use up stock. */
export function withoutSpareUnits(
  instance: Instance,
  { curves }: SecondStage,
  lots: readonly Lot[],
): readonly Lot[] {
  const spare = unitsMade(instance, lots).map((made, k) => {
    const { cost, least } = curves[k];
    if (made <= least || cost(made - 1) !== cost(made)) return 0;
    return made - leastPassing(least, made, (units) => cost(units) <= cost(made));
  });
  if (spare.every((units) => units === 0)) return lots;

  // From the shortest runs first, which may save their set-ups.
  const kept = new Map<Lot, number>();
  for (const lot of lots.toSorted((a, b) => a.repeat - b.repeat)) {
    const dropped = Math.min(lot.repeat, spare[lot.product]);
    spare[lot.product] -= dropped;
    kept.set(lot, lot.repeat - dropped);
  }
  return lots.map((lot) => ({ ...lot, repeat: kept.get(lot) ?? 0 })).filter((lot) => lot.repeat > 0);
}
