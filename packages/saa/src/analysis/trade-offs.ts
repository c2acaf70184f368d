import { type Analysis, compile, type Problem, type Result, type TradeOff } from "@skive/core";
import type { Inquiry } from "./inquiry.js";

const MOST_LIMITS = 6;

/** Cost, or output, against the number of set-ups. */
export async function setupTradeOff(inquiry: Inquiry): Promise<Pick<Analysis, "setups">> {
  const { problem, plan } = inquiry;
  const limits = spreadOver(1, plan.setups.length - 1);
  return { setups: await underLimits(inquiry, limits, (maxSetups) => ({ ...problem, maxSetups })) };
}

/** Fewer pieces in a unit mean fewer joints, and less freedom to hit the width: trim against joints. */
export async function jointTradeOff(inquiry: Inquiry): Promise<Pick<Analysis, "joints">> {
  const { problem, plan } = inquiry;
  const { widths, products } = compile(problem);
  const fewest = Math.max(
    1,
    ...products.map(({ width }, k) => (plan.products[k].made > 0 ? Math.ceil(width / widths[0]) : 1)),
  );
  const most = plan.setups.reduce(
    (most, { pieces }) =>
      Math.max(
        most,
        pieces.reduce((sum, piece) => sum + piece.count, 0),
      ),
    0,
  );
  const limited = (limit: number): Problem => ({
    ...problem,
    products: problem.products.map((product) => ({
      ...product,
      maxPieces: Math.min(limit, product.maxPieces ?? limit),
    })),
  });
  return { joints: await underLimits(inquiry, spreadOver(fewest, most - 1), limited) };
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
