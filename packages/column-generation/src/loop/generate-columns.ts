import type { Sense } from "@skive/search/internal";

/** The restricted master problem: the LP over the columns found so far. */
export interface Master<Duals, C, Solution extends LpSolution<Duals>> {
  /** Undefined when the solver gave no optimum, as at the deadline. */
  solve(deadline: number): Solution | undefined;
  /** Returns how many were new. */
  add(columns: readonly C[]): number;
}

export interface LpSolution<Duals> {
  duals: Duals;
  /** The master has refined its own model since, so that another solve will differ. */
  isStale?: boolean;
}

/** Duals at which no column improves, with their Lagrangian bound. It trusts no solver. */
export interface Certificate<Duals> {
  duals: Duals;
  bound: number;
}

/** The pricing problem: duals in, columns and a bound out. */
export interface ColumnPricer<Duals, C> {
  /** `duals` are smoothed. A pricer may leave out the columns that do not improve at the master's own. */
  price(duals: Duals, masterDuals: Duals): Certificate<Duals> & { columns: C[] };
}

export interface Generation<Duals, C, Solution extends LpSolution<Duals>> {
  master: Master<Duals, C, Solution>;
  pricer: ColumnPricer<Duals, C>;
  sense: Sense;
  /** The stability centre: the best certificate known. */
  centre: Certificate<Duals>;
  /** The centre's weight in each try at pricing. A try that gives no column is followed by the next; end with 0. */
  smoothing: readonly number[];
  deadline: number;
  /** Asked before each try. No ends the loop, as when the bound already rounds to the master's value. */
  needsPricing?(solution: Solution, centre: Certificate<Duals>): boolean;
}

export interface Round<Duals, Solution> {
  solution: Solution;
  centre: Certificate<Duals>;
  /** No column is left to add. */
  isLast: boolean;
}

/**
 * Column generation with Wentges smoothing: the master's duals swing widely, so pricing looks between them and the
 * best duals known. It yields after each round, and ends without a last one when the solver or the time gives out.
 */
export function* generateColumns<Duals extends object, C, Solution extends LpSolution<Duals>>(
  generation: Generation<Duals, C, Solution>,
): Generator<Round<Duals, Solution>> {
  const { master, pricer, sense, smoothing, deadline, needsPricing = () => true } = generation;
  let { centre } = generation;
  for (let isLast = false; !isLast && Date.now() < deadline; ) {
    const solution = master.solve(deadline);
    if (!solution) return;
    let added = 0;
    for (const weight of smoothing) {
      if (added > 0 || !needsPricing(solution, centre)) break;
      const { columns, ...certificate } = pricer.price(
        blend(solution.duals, centre.duals, weight),
        solution.duals,
      );
      if (sense * certificate.bound > sense * centre.bound) centre = certificate;
      added = master.add(columns);
    }
    isLast = added === 0 && !solution.isStale;
    yield { solution, centre, isLast };
  }
}

/** The point `weight` of the way from one set of duals to another. A row that is newer than `to` has a dual of 0 there. */
function blend<Duals>(from: Duals, to: Duals | undefined, weight: number): Duals {
  if (typeof from === "number") return (from + weight * (Number(to ?? 0) - from)) as Duals;
  const part = (value: unknown, key: string | number): unknown =>
    blend(value, to?.[key as keyof Duals], weight);
  if (from instanceof Float64Array || Array.isArray(from)) return (from as unknown[]).map(part) as Duals;
  return Object.fromEntries(
    Object.entries(from as object).map(([key, value]) => [key, part(value, key)]),
  ) as Duals;
}
