import { readRoot } from "@skive/column-generation/internal";
import { type Analysis, type Item, LIMITS, type Problem, type Purchase, type Result } from "@skive/core";
import { JoiningSearch, PROOF_TOLERANCE } from "@skive/search/internal";
import type { Inquiry } from "./inquiry.js";

const MOST_TRIED = 6;
const MOST_TRIED_OUT_OF_STOCK = 2;
/** The lot on offer, as a share of the item's stock. */
const LOT_SHARE = 0.25;
const PRICING_TIME_SHARE = 0.2;

/** The LP's stock prices pick the likeliest items. Each is then tried for real: add a lot, and solve again. */
export async function worthBuying(inquiry: Inquiry): Promise<Pick<Analysis, "purchases" | "stockPrices">> {
  const { problem } = inquiry;
  const prices = await pricesByItem(inquiry);
  const tried = likeliestItems(inquiry, prices);
  const results = await inquiry.solveAll(
    tried.map((i) => ({ ...problem, items: problem.items.with(i, withLot(problem, problem.items[i])) })),
  );
  const purchases = tried.flatMap((i, n) => purchaseOf(inquiry, i, results[n]) ?? []);
  const priced = problem.items.map(({ id }, i) => ({ item: id, gain: prices[i] }));
  const highestFirst = (a: { gain: number }, b: { gain: number }): number => b.gain - a.gain;
  return {
    purchases: purchases.sort(highestFirst),
    stockPrices: priced.filter(({ gain }) => gain > PROOF_TOLERANCE).sort(highestFirst),
  };
}

async function pricesByItem(inquiry: Inquiry): Promise<number[]> {
  const { problem, plan, options } = inquiry;
  const search = new JoiningSearch(problem, {
    ...options,
    timeLimit: inquiry.secondsLeft * PRICING_TIME_SHARE,
  });
  search.offer(search.read(plan));
  const prices = problem.items.map(() => 0);
  for (const [item, price] of (await readRoot(search, search.deadline)).duals.stock.entries())
    prices[search.instance.itemSources[item]] = price;
  inquiry.cutShort ||= search.secondsLeft === 0;
  return prices;
}

function likeliestItems({ problem: { items, products }, plan }: Inquiry, prices: number[]): number[] {
  // An item that is out of stock is not in the LP, so it goes by its cost for its width.
  const costPerWidth = (i: number): number => (items[i].cost ?? 0) / items[i].width;
  const left = (i: number): number => plan.stock[i].left ?? Infinity;
  const wanted = new Set(products.map((product) => product.material));
  const limited = [...items.keys()].filter(
    (i) => items[i].available !== undefined && wanted.has(items[i].material),
  );
  const absent = limited
    .filter((i) => items[i].available === 0)
    .sort((a, b) => costPerWidth(a) - costPerWidth(b));
  const held = limited
    .filter((i) => items[i].available !== 0)
    .sort((a, b) => prices[b] - prices[a] || left(a) - left(b));
  const first = absent.splice(0, MOST_TRIED_OUT_OF_STOCK);
  return [...first, ...held, ...absent].slice(0, MOST_TRIED);
}

/** A lot is at least enough for one unit of any product of its material. An item that is out of stock gets the mean item's. */
function withLot({ items, products }: Problem, item: Item): Item {
  const { available = 0, width } = item;
  const usual = available || items.reduce((sum, other) => sum + (other.available ?? 0), 0) / items.length;
  const served = products.filter((product) => product.material === item.material);
  const lot = Math.max(LOT_SHARE * usual, ...served.map((product) => product.width / width));
  return { ...item, available: Math.min(LIMITS.count, available + Math.ceil(lot)) };
}

function purchaseOf({ problem, plan }: Inquiry, i: number, richer: Result): Purchase | undefined {
  const { id, available = 0, cost = 0 } = problem.items[i];
  const pieces = richer.stock[i].used - available;
  if (richer.objective === null || pieces <= 0) return undefined;
  const sign = plan.goal === "max-output" ? -1 : 1;
  const gain = sign * (plan.objective - richer.objective);
  if (gain <= PROOF_TOLERANCE * plan.objective) return undefined;

  const exact = plan.status === "optimal" && richer.status === "optimal";
  const low = plan.bound === null ? 0 : Math.max(0, sign * (plan.bound - richer.objective));
  return {
    item: id,
    pieces,
    gain,
    provenGain: exact ? gain : low,
    price: plan.goal === "max-output" ? null : cost + gain / pieces,
  };
}
