import type { Instance, Target } from "../instance/instance.js";
import { stockFor } from "../instance/materials.js";
import type { Pattern } from "./pattern.js";

export interface EnumerationOptions {
  /** The instance's own unless given. */
  stock?: ArrayLike<number>;
  /** Give up past this many patterns. */
  limit?: number;
}

const STEPS_PER_PATTERN = 200;
/** Keeps the recursion within the stack. */
const MOST_DISTINCT_ITEMS = 1000;

/** Every proper pattern for a target, or undefined when there are more than the limit or they are too hard to list. */
export function enumeratePatterns(
  instance: Instance,
  target: Target,
  options: EnumerationOptions = {},
): Pattern[] | undefined {
  const { limit = 100_000 } = options;
  const stock = stockFor(instance, target, options.stock);
  const { widths } = instance;
  const widthFrom = new Float64Array(widths.length + 1);
  for (let item = widths.length - 1; item >= 0; item--)
    widthFrom[item] = widthFrom[item + 1] + widths[item] * stock[item];

  const found: Pattern[] = [];
  const items: number[] = [];
  const counts: number[] = [];
  let stepsLeft = STEPS_PER_PATTERN * (limit + 1);

  // Pieces come widest first and stop at the target, so every pattern that gets there is minimal.
  const extend = (first: number, width: number, piecesLeft: number): boolean => {
    const missing = target.width - width;
    for (let item = first; widthFrom[item] >= missing && widths[item] * piecesLeft >= missing; item++) {
      items.push(item);
      for (
        let count = Math.min(stock[item], piecesLeft, Math.ceil(missing / widths[item]));
        count > 0;
        count--
      ) {
        const reached = width + count * widths[item];
        if (reached + widthFrom[item + 1] < target.width) break;
        if (--stepsLeft < 0 || items.length > MOST_DISTINCT_ITEMS) return false;
        counts.push(count);
        if (reached < target.width) {
          if (!extend(item + 1, reached, piecesLeft - count)) return false;
        } else if (
          reached <= target.maxWidth &&
          found.push({ items: [...items], counts: [...counts] }) > limit
        )
          return false;
        counts.pop();
      }
      items.pop();
    }
    return true;
  };
  return extend(0, 0, target.maxPieces) ? found : undefined;
}
