import type { Problem } from "@skive/core";

const WIDTHS = [
  197, 195, 194, 191, 185, 173, 171, 168, 164, 160, 156, 155, 153, 152, 138, 133, 131, 130, 128, 120, 116,
  115, 114, 105, 101, 99, 98, 96, 91, 89, 86, 76, 75, 66, 64, 60, 56, 49, 39, 36, 31, 30, 23, 19, 14, 13, 12,
  11, 9, 6,
];
/** A roll is 3,000 m long, and paper costs 0.05 EUR a square metre. */
const CENTS_PER_MM = 15;

/** The example of the paper's section 6. Its demand, yield and production cost are assumed. */
export function paperMill(): Problem {
  return {
    version: 1,
    name: "Paper mill (demand, yield and production cost are assumed)",
    unit: "mm",
    currency: "EUR",
    items: WIDTHS.map((width, i) => ({
      id: `R${width}`,
      width,
      available: i === 0 ? 200 : i < 13 ? 300 : 100,
      cost: (width * CENTS_PER_MM) / 100,
    })),
    products: [
      {
        id: "W1200",
        width: 1200,
        demand: { type: "poisson", mean: 210 },
        surplusCost: 320,
        shortageCost: 800,
      },
      {
        id: "W1300",
        width: 1300,
        demand: { type: "poisson", mean: 125 },
        surplusCost: 480,
        shortageCost: 1200,
      },
    ],
    yield: { type: "normal", mean: 0.9, sd: 0.02 },
    costs: { production: 30, setup: 60 },
  };
}
