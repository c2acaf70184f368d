import { type Instance, type Lot, randomStream } from "@skive/core";
import type { TaskKind } from "../../search/executor.js";
import type { Search } from "../../search/search.js";
import { onlyInStock } from "../reduction/in-stock.js";
import { planValue } from "../reduction/reduce.js";
import { solveWithOneDive } from "../stages.js";
import { Standing } from "../standing.js";
import { chooseParts } from "./parts.js";

/** Fixed, so that the plan does not depend on the number of threads. */
const PARTS_AT_ONCE = 4;
const ITEMS_PER_PART = 150;
const PAUSES_PER_PART = 300;

interface PartInput {
  instance: Instance;
  seed: number;
  deadline: number;
}

/** Plans a small instance with one dive. */
export const planPart: TaskKind<PartInput, Lot[]> = {
  name: "max-output-part",
  run({ instance, seed, deadline }, solver): Lot[] {
    const standing = new Standing(instance);
    const means = { solver, deadline, random: randomStream(seed, "max-output-part") };
    let pauses = 0;
    for (const _ of solveWithOneDive(standing, means)) {
      if (++pauses > PAUSES_PER_PART || Date.now() >= deadline) break;
    }
    return standing.originalPlan;
  },
};

/** Plans a few parts of the best plan afresh, over and over, until `patience` batches in a row gain nothing. */
export async function improveParts(search: Search, standing: Standing, patience: number): Promise<void> {
  const { instance } = standing;
  const random = randomStream(search.settings.seed, "max-output-parts");
  let { plan } = standing;
  for (let idle = 0; idle < patience && !standing.isSettled && !search.stopReason; ) {
    const parts = chooseParts(instance, plan, PARTS_AT_ONCE, ITEMS_PER_PART, random);
    const smaller = parts.map((part) => onlyInStock(instance, part.stock));
    const plans = await search.runAll(
      planPart,
      smaller.map((part) => ({ instance: part.instance, seed: random(), deadline: search.deadline })),
    );
    for (const [n, lots] of plans.entries()) {
      // An equal plan in no more lots is taken too, as it moves the waste to where another part may use it.
      const gain = planValue(instance, lots) - planValue(instance, parts[n].lots);
      if (gain < 0 || (gain === 0 && lots.length > parts[n].lots.length)) continue;
      const replaced = new Set(parts[n].lots);
      plan = [...plan.filter((lot) => !replaced.has(lot)), ...smaller[n].lift(lots)];
    }
    idle = planValue(instance, plan) > standing.value ? 0 : idle + 1;
    standing.offer(plan);
  }
}
