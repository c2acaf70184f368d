import { type Pricer, setupCostOf } from "@skive/core";
import { sumOf } from "@skive/core/internal";
import { MINIMISE } from "@skive/search/internal";
import { type Certificate, generateColumns, type Round } from "../../loop/generate-columns.js";
import type { Duals } from "./duals.js";
import type { RunMaster, RunSolution } from "./master.js";
import { RunPricer } from "./run-pricer.js";

const SMOOTHING = [0.8, 0];
/** The LP counts as solved when what remains is this share of its set-up costs, which no plan comes as near as. */
const SETUP_TOLERANCE = 0.005;

export interface RunLp {
  master: RunMaster;
  pricer: Pricer;
  /** The most that pricing takes for one product. */
  steps?: number;
}

/** Column generation, on the master as it stands. */
export function* rounds(
  lp: RunLp,
  centre: Certificate<Duals>,
  deadline: number,
): Generator<Round<Duals, RunSolution>> {
  const { master } = lp;
  const { instance } = master.relaxation;
  const pricer = new RunPricer(lp.pricer, master.relaxation, lp.steps);
  const loop = { master, pricer, sense: MINIMISE, centre, smoothing: SMOOTHING, deadline } as const;
  for (const round of generateColumns(loop)) {
    yield round;
    const { value, lots, isStale } = round.solution;
    const setups = sumOf(lots, (lot) => (setupCostOf(instance, lot.pattern) * lot.repeat) / lot.run);
    if (!isStale && value - round.centre.bound <= SETUP_TOLERANCE * setups + 1e-9 * Math.abs(value)) return;
  }
}
