import { type Certificate, generateColumns } from "@skive/column-generation/internal";
import { sumOf } from "@skive/core/internal";
import { MINIMISE } from "@skive/search/internal";
import type { CuttingSearch } from "../job/cutting-search.js";
import { BatchMaster } from "./batch-master.js";
import { BatchPricer } from "./batch-pricer.js";
import type { BatchDuals, BatchRelaxation } from "./relaxation.js";

const SMOOTHING = [0.7, 0];
/** In table cells, past which the time is better spent on the plan. A coefficient of the LP counts as so many. */
const MOST_WORK = 1e9;
const WORK_PER_COEFFICIENT = 40;
/** The LP counts as solved this near its bound, relatively. */
const TOLERANCE = 2e-5;

/** Raises the search's bound by column generation over batches, and returns the best duals. */
export async function boundByBatches(
  search: CuttingSearch,
  relaxation: BatchRelaxation,
  start: Certificate<BatchDuals>,
  deadline: number,
): Promise<BatchDuals> {
  const pricer = new BatchPricer(relaxation);
  const master = new BatchMaster(search.solver, relaxation, pricer, start.duals);
  const setups = sumOf(relaxation.units, (unit) => unit.setup);
  let best = start;
  let lpWork = 0;
  try {
    const centre = pricer.price(start.duals);
    master.add(centre.columns);
    for (const round of generateColumns({
      master,
      pricer,
      sense: MINIMISE,
      centre,
      smoothing: SMOOTHING,
      deadline,
    })) {
      if (round.centre.bound > best.bound) best = round.centre;
      search.raiseBound(best.bound);
      await search.pause();
      lpWork += WORK_PER_COEFFICIENT * master.work;
      const { value, isStale } = round.solution;
      const isSolved = !isStale && value + setups - best.bound <= TOLERANCE * Math.abs(value);
      if (isSolved || search.stopReason || pricer.work + lpWork > MOST_WORK) break;
    }
    return best.duals;
  } finally {
    master.dispose();
  }
}
