import { type Analysis, compile, type Problem, type Result, type TradeOff } from "@skive/core";
import { heldToPieces, itemsFor } from "@skive/core/internal";
import type { Inquiry } from "./inquiry.js";

const MOST_LIMITS = 6;

/** Cost, or output, against the number of set-ups. */
export async function setupTradeOff(inquiry: Inquiry): Promise<Pick<Analysis, "setups">> {
  const { problem, plan } = inquiry;
  const limits = spreadOver(1, plan.setups.length - 1);
  return { setups: await underLimits(inquiry, limits, (maxSetups) => ({ ...problem, maxSetups })) };
}

/**
 * Fewer pieces in a unit mean fewer joints, and less freedom to hit the width: trim against joints.
 * A product too wide for a limit is held to the fewest pieces that can make it.
 */
export async function jointTradeOff(inquiry: Inquiry): Promise<Pick<Analysis, "joints">> {
  const { problem, plan } = inquiry;
  const instance = compile(problem);
  const fewest = instance.products.map((target) =>
    Math.ceil(target.width / (instance.widths[itemsFor(instance, target)[0]] ?? target.width)),
  );
  let [low, high] = [Infinity, 0];
  for (const { product, pieces } of plan.runs) {
    const least = fewest[problem.products.findIndex(({ id }) => id === product)];
    const used = pieces.reduce((sum, piece) => sum + piece.count, 0);
    if (used > least) [low, high] = [Math.min(low, least), Math.max(high, used - 1)];
  }
  const limited = (limit: number): Problem => ({
    ...problem,
    products: problem.products.map((product, k) => heldToPieces(product, Math.max(limit, fewest[k]))),
  });
  return { joints: await underLimits(inquiry, spreadOver(low, high), limited) };
}

/** Every whole number of a short range. In a long one they crowd at the low end, where the cost moves most. */
function spreadOver(low: number, high: number): number[] {
  const count = Math.max(0, Math.min(MOST_LIMITS, high - low + 1));
  const spare = high - low + 1 - count;
  return Array.from({ length: count }, (_, n) => low + n + Math.round(spare * (n / MOST_LIMITS) ** 2));
}

async function underLimits(
  inquiry: Inquiry,
  limits: number[],
  limited: (limit: number) => Problem,
): Promise<TradeOff[]> {
  const results = await inquiry.solveAll(limits.map(limited));
  return [...results.map((result, n) => pointOf(limits[n], result)), pointOf(null, inquiry.plan)];
}

function pointOf(limit: number | null, result: Result): TradeOff {
  const { status, objective, bound, setups, products, joints, trim } = result;
  const units = products.reduce((sum, product) => sum + product.made, 0);
  return { limit, status, objective, bound, setups: setups.length, units, joints, trim };
}
