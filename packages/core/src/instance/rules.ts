import type { Product } from "../problem/problem.js";
import type { Target } from "./instance.js";

// The plant rules on one unit. Beyond here, a search reads a rule's own fields only in pricing/ and
// patterns/enumerate.ts. The evaluator checks them on its own.

const RULES = ["maxPieces", "maxWidth"] as const;

/** Whether a unit of this width and so many pieces keeps to the target's rules. */
export function accepts(target: Target, width: number, pieces: number): boolean {
  return width >= target.width && width <= target.maxWidth && pieces <= target.maxPieces;
}

/** For a search to prune by. It is negative when no unit is accepted. */
export function mostTrim({ width, maxWidth }: Target): number {
  return maxWidth - width;
}

export function mostPieces({ maxPieces }: Target): number {
  return maxPieces;
}

export function withMostTrim(target: Target, trim: number): Target {
  return { ...target, maxWidth: target.width + trim };
}

/** Whether `a` accepts every unit that `b` does. */
export function isNoHarder(a: Target, b: Target): boolean {
  return a.width <= b.width && a.maxWidth >= b.maxWidth && a.maxPieces >= b.maxPieces;
}

/** The rules that the user set on a product. */
export function rulesOf(product: Product): Pick<Product, (typeof RULES)[number]> {
  return Object.fromEntries(
    RULES.flatMap((rule) => (product[rule] === undefined ? [] : [[rule, product[rule]]])),
  );
}

export function heldToPieces(product: Product, pieces: number): Product {
  return { ...product, maxPieces: Math.min(pieces, product.maxPieces ?? Infinity) };
}
