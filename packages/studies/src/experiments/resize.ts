import {
  fromMillionths,
  type Item,
  LIMITS,
  type Problem,
  productOutlooks,
  toMillionths,
  type Uncertain,
} from "@skive/core";
import { byMaterial } from "@skive/core/internal";

/** Each further round of copies of the products is this much wider. */
const WIDENING = 0.15;

/** Keeps about `count` items: of each material its share, and at least one. */
export function withItems(problem: Problem, count: number): Problem {
  const { items } = problem;
  if (count >= items.length) return problem;
  const kept = byMaterial(items, (item) => item.material).flatMap((group) =>
    thinnedTo(Math.max(1, Math.round((count * group.length) / items.length)), group),
  );
  return { ...problem, items: kept };
}

/** Items evenly spread by width, with their stock raised to hold the same width in all. */
function thinnedTo(count: number, items: Item[]): Item[] {
  const widestFirst = items.toSorted((a, b) => b.width - a.width);
  const kept = Array.from({ length: count }, (_, n) => widestFirst[Math.floor((n * items.length) / count)]);
  const widthOf = (some: Item[]): number =>
    some.reduce((sum, item) => sum + item.width * (item.available ?? 0), 0);
  const factor = widthOf(kept) > 0 ? widthOf(items) / widthOf(kept) : 1;
  return kept.map(({ available, ...item }) =>
    available === undefined
      ? item
      : { ...item, available: Math.min(LIMITS.count, Math.round(available * factor)) },
  );
}

/** The first `count` products, going round again with wider copies, and the same total demand shared among them. */
export function withProducts(problem: Problem, count: number): Problem {
  const { products, scenarios } = problem;
  const sources = Array.from({ length: count }, (_, n) => products[n % products.length]);
  const copies = sources.map((product, n) => {
    const extra = toMillionths(product.width) * WIDENING * Math.floor(n / products.length);
    const widen = (width: number): number => fromMillionths(toMillionths(width) + Math.round(extra));
    const { widthText: _text, width, maxWidth, ...rest } = product;
    return { ...rest, id: `P${n + 1}`, width: widen(width), ...(maxWidth && { maxWidth: widen(maxWidth) }) };
  });
  const rows = scenarios?.map((row) => ({
    ...row,
    demand: Object.fromEntries(copies.map(({ id }, n) => [id, row.demand[sources[n].id]])),
  }));
  const resized = { ...problem, products: copies, ...(rows && { scenarios: rows }) };
  const total = totalDemand(resized);
  return withDemand(resized, total > 0 ? totalDemand(problem) / total : 1);
}

/** Every demand times `factor`. */
export function withDemand(problem: Problem, factor: number): Problem {
  const rows = problem.scenarios?.map((row) => ({
    ...row,
    demand: Object.fromEntries(Object.entries(row.demand).map(([id, units]) => [id, units * factor])),
  }));
  return {
    ...problem,
    products: problem.products.map((product) =>
      product.demand === undefined ? product : { ...product, demand: scaled(product.demand, factor) },
    ),
    ...(rows && { scenarios: rows }),
  };
}

export function meanDemands(problem: Problem): number[] {
  return productOutlooks(problem).map((outlook) => outlook.expectedDemand);
}

function totalDemand(problem: Problem): number {
  return meanDemands(problem).reduce((sum, units) => sum + units);
}

/** A count's variance grows with its mean, and any other law is stretched. A beta is tied to [0, 1], so it stays. */
function scaled(law: Uncertain, factor: number): Uncertain {
  if (typeof law === "number") return law * factor;
  switch (law.type) {
    case "beta":
      return law;
    case "poisson":
      return { ...law, mean: law.mean * factor };
    case "negative-binomial":
      return { ...law, mean: law.mean * factor, sd: law.sd * Math.sqrt(factor) };
    case "normal":
    case "lognormal":
      return { ...law, mean: law.mean * factor, sd: law.sd * factor };
    case "uniform":
      return { ...law, min: law.min * factor, max: law.max * factor };
    case "triangular":
      return { ...law, min: law.min * factor, mode: law.mode * factor, max: law.max * factor };
    case "empirical":
      return { ...law, values: law.values.map((value) => value * factor) };
  }
}
