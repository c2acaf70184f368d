import {
  createSecondStage,
  type Lot,
  leastPassing,
  longestRun,
  type Pattern,
  randomStream,
  setupCostOf,
  unitCostOf,
} from "@skive/core";
import { takeFrom } from "@skive/core/internal";
import { randomKeyGenerator, randomSearch } from "@skive/metaheuristics";
import type { JoiningSearch } from "@skive/search/internal";

const quickGenerator = randomKeyGenerator(randomSearch(), { swarmSize: 8, iterations: 1 });
/** Keeps it quick where every run is short. */
const MOST_RUNS = 1500;

/** Offers a greedy plan, so that a search cut short before its first round still has one. It is no part of the pool. */
export async function offerFirstPlan(search: JoiningSearch): Promise<void> {
  const { problem, instance, evaluator, settings } = search;
  // A coupling cannot be weighed one product at a time, so this plan looks at expected cost alone.
  const secondStage = search.risk ? createSecondStage(problem, instance, evaluator) : search.secondStage;
  const random = randomStream(settings.seed, "first plan");
  const stock = instance.stock.slice();
  const made = instance.products.map(() => 0);
  const lots: Lot[] = [];

  const worthwhileRun = (pattern: Pattern, product: number): number => {
    const { cost, least, most } = secondStage.curves[product];
    const saving = (from: number, to: number): number => cost(from) - cost(to);
    const [from, price] = [made[product], unitCostOf(instance, pattern)];
    const enough = leastPassing(Math.max(from, least), most, (units) => saving(units, units + 1) <= price);
    const repeat = Math.min(enough - from, longestRun(pattern, stock));
    const pays = saving(from, from + repeat) > repeat * price + setupCostOf(instance, pattern);
    return pays || from < least ? repeat : 0;
  };

  // Products take turns, and one that is short of its service minimum goes before the rest.
  const waiting = [...made.keys()];
  while (waiting.length > 0 && lots.length < Math.min(instance.maxSetups, MOST_RUNS) && !search.cutShortBy) {
    const short = waiting.findIndex((k) => made[k] < secondStage.curves[k].least);
    const [product] = waiting.splice(Math.max(0, short), 1);
    const { patterns } = quickGenerator({ instance, product, stock, count: 3, known: [], random });
    const [lot] = patterns
      .map((pattern) => ({ pattern, product, repeat: worthwhileRun(pattern, product) }))
      .sort((a, b) => b.repeat - a.repeat);
    if (!lot || lot.repeat === 0) continue;
    lots.push(lot);
    made[product] += lot.repeat;
    takeFrom(stock, lot.pattern, lot.repeat);
    waiting.push(product);
    await search.pause();
  }
  search.offer(lots);
}
