import { compile, parseProblem } from "../src/index.js";

/** A max-output problem from [width, available] pairs and products. */
export function stockProblem(stock, products, rest = {}) {
  return parseProblem({
    version: 1,
    items: stock.map(([width, available], i) => ({ id: `i${i}`, width, available })),
    products: products.map((product, k) => ({
      id: `p${k}`,
      ...(typeof product === "number" ? { width: product } : product),
    })),
    ...rest,
  });
}

export const instanceOf = (stock, products, rest = {}) => compile(stockProblem(stock, products, rest));

/** One product with this demand, and no items. */
export function demandProblem(product, rest = {}) {
  return parseProblem({
    version: 1,
    items: [],
    products: [{ id: "P", width: 1, shortageCost: 1, ...product }],
    ...rest,
  });
}

export const fuzz = (usual) => ({
  seed: Number(process.env.SKIVE_FUZZ_SEED ?? 1),
  numRuns: Number(process.env.SKIVE_FUZZ_RUNS ?? usual),
});
