import type { Lot, Pricer } from "@skive/core";
import type { MipSolver } from "@skive/solver-adapters";
import type { Certificate } from "../../loop/generate-columns.js";
import { artificialCost, type Duals, type Relaxation } from "./duals.js";
import { RunMaster } from "./master.js";
import { poolsOf } from "./pooled-rows.js";
import { rounds } from "./rounds.js";

/** A band of stock is split so that there are at least this many pools. More raise the bound little. */
const FEWEST_POOLS = 30;
const MOST_SEEDS = 900;
const MOST_ROUNDS = 40;
/** Among so many items a good column is soon found, and a longer search only proves it the best. */
const PRICING_STEPS = 30_000;

export interface PooledLp {
  solver: MipSolver;
  relaxation: Relaxation;
  pricer: Pricer;
  /** Items in each pool. */
  poolSize?: number;
}

/** Column generation for a stock list too long for a row each. It yields the best certificate after each round. */
export function* pooledBounds(
  { solver, relaxation, pricer, poolSize }: PooledLp,
  start: Certificate<Duals>,
  seeds: readonly Lot[],
  deadline: number,
): Generator<Certificate<Duals>> {
  const { instance } = relaxation;
  const pools = poolsOf(instance, poolSize ?? Math.ceil(instance.stock.length / FEWEST_POOLS));
  const master = new RunMaster(solver, relaxation, start.duals, pools);
  try {
    master.setArtificialCost(artificialCost(relaxation, start.duals));
    const stride = Math.ceil(seeds.length / MOST_SEEDS);
    const oneForEachProduct = new Map(seeds.map((lot) => [lot.product, lot]));
    master.add([...oneForEachProduct.values(), ...seeds.filter((_, n) => n % stride === 0)]);
    let done = 0;
    for (const { centre } of rounds({ master, pricer, steps: PRICING_STEPS }, start, deadline)) {
      yield centre;
      if (++done >= MOST_ROUNDS) return;
    }
  } finally {
    master.dispose();
  }
}
