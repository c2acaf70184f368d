import type { Problem } from "@skive/core";
import { baseSettings, type Design, describeSizes, type Experiment, twoPhaseSetting } from "./experiment.js";
import { withDemand, withItems, withProducts } from "./resize.js";

const FULL = {
  itemShares: [0.2, 0.4, 0.6, 0.8, 1],
  products: [1, 2, 3, 4, 6],
  demand: [0.25, 0.5, 1, 1.5, 2],
};
const QUICK = { itemShares: [0.2, 0.4], products: [1, 3], demand: [0.25, 0.5] };

export const scaling: Experiment = {
  runs: { full: 3, quick: 1 },
  design(problem, { quick }): Design {
    const { itemShares, products, demand } = quick ? QUICK : FULL;
    const base = baseSettings(quick);
    const items = [...new Set(itemShares.map((share) => Math.ceil(share * problem.items.length)))];
    const axes: [varied: string, sizes: number[], resize: (problem: Problem, size: number) => Problem][] = [
      ["items", items, withItems],
      ["products", products, withProducts],
      ["demand", demand, withDemand],
    ];
    return {
      description: `The two-phase method, with ${describeSizes(base)}, as one thing grows: the kinds of item (for the same material), the products (for the same demand), or the demand (as a multiple, for the same stock).`,
      settings: axes.flatMap(([varied, sizes, resize]) =>
        sizes.map((size) => twoPhaseSetting({ varied, size }, resize(problem, size), base)),
      ),
      charts: axes.flatMap(([varied]) => [
        { title: `Time against ${varied}`, x: "size", y: "seconds", only: { varied } },
        { title: `Patterns in the pool against ${varied}`, x: "size", y: "poolSize", only: { varied } },
      ]),
    };
  },
};
