import type { Target } from "../../instance/instance.js";
import type { PricedItems } from "./pricing-query.js";

const BISECTIONS = 40;

/**
 * The Lagrange multiplier of a limit on pieces: the charge for each piece at which the cheapest fractional cover
 * just keeps to the limit. Any multiplier gives valid bounds, and this one gives the tightest.
 */
export function pieceMultiplier({ widths, stock, prices }: PricedItems, target: Target): number {
  const items = [...widths.keys()];
  const keepsToLimit = (multiplier: number): boolean => {
    items.sort((a, b) => (prices[a] + multiplier) / widths[a] - (prices[b] + multiplier) / widths[b]);
    let missing = target.width;
    let pieces = 0;
    for (const item of items) {
      const count = Math.min(stock[item], missing / widths[item]);
      pieces += count;
      missing -= count * widths[item];
      if (count < stock[item]) break;
    }
    return pieces <= target.maxPieces;
  };
  if (keepsToLimit(0)) return 0;
  let low = 0;
  let high = target.value;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (keepsToLimit(middle)) high = middle;
    else low = middle;
  }
  return high;
}
