import { type Instance, type Lot, randomStream } from "@skive/core";
import type { JoiningSearch, TaskKind } from "@skive/search/internal";
import { Context } from "../nodes/context.js";
import { onlyInStock } from "../presolve/in-stock.js";
import { planValue } from "../presolve/presolve.js";
import { solveWithOneDive } from "../tree/stages.js";
import { chooseNeighbourhoods } from "./neighbourhoods.js";

/** Fixed, so that the plan does not depend on the number of threads. */
const BATCH_SIZE = 4;
const ITEMS_EACH = 150;
const MOST_STEPS = 200;

interface NeighbourhoodInput {
  instance: Instance;
  seed: number;
  deadline: number;
}

/** Plans a small instance with one dive. */
export const planNeighbourhood: TaskKind<NeighbourhoodInput, Lot[]> = {
  name: "max-output-part",
  run({ instance, seed, deadline }, solver): Lot[] {
    const context = new Context(instance, {
      solver,
      deadline,
      random: randomStream(seed, "max-output-part"),
    });
    let steps = 0;
    for (const _ of solveWithOneDive(context)) {
      if (++steps > MOST_STEPS || Date.now() >= deadline) break;
    }
    return context.originalPlan;
  },
};

/** Large-neighbourhood search: plans a few parts of the incumbent afresh, until `patience` batches in a row gain nothing. */
export async function searchNeighbourhoods(
  search: JoiningSearch,
  context: Context,
  patience: number,
): Promise<void> {
  const { instance, incumbent } = context;
  const random = randomStream(search.settings.seed, "max-output-parts");
  let { plan } = context;
  for (let idle = 0; idle < patience && !incumbent.isOptimal && !search.stopReason; ) {
    const parts = chooseNeighbourhoods(instance, plan, BATCH_SIZE, ITEMS_EACH, random);
    const smaller = parts.map((part) => onlyInStock(instance, part.stock));
    const plans = await search.runAll(
      planNeighbourhood,
      smaller.map((part) => ({ instance: part.instance, seed: random(), deadline: search.deadline })),
    );
    for (const [n, lots] of plans.entries()) {
      // An equal plan in no more lots is taken too, as it moves the waste to where another part may use it.
      const gain = planValue(instance, lots) - planValue(instance, parts[n].lots);
      if (gain < 0 || (gain === 0 && lots.length > parts[n].lots.length)) continue;
      const replaced = new Set(parts[n].lots);
      plan = [...plan.filter((lot) => !replaced.has(lot)), ...smaller[n].lift(lots)];
    }
    idle = planValue(instance, plan) > incumbent.value ? 0 : idle + 1;
    context.offer(plan);
  }
}
