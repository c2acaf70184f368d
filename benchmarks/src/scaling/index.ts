import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { percent } from "../least-cost/checked-solve.js";
import type { PlantSize } from "../least-cost/plants.js";
import { type Benchmark, type BenchmarkOptions, type Target, table } from "../measure.js";
import type { Figures } from "./one-size.js";

const USUAL: PlantSize = { items: 100, products: 5 };
const GAP = 0.02;
/** A tenfold problem may take this many times as long. */
const MOST_GROWTH = 10;

const TENFOLD: [string, Partial<PlantSize>][] = [
  ["1,000 items", { items: 1000 }],
  ["50 products", { products: 50 }],
  ["1,000 scenarios", { scenarios: 1000 }],
  ["counts × 10", { counts: 10 }],
  ["demand × 10", { demand: 10 }],
  ["1 decimal place", { decimalPlaces: 1 }],
];
const NEAR_THE_LIMITS: [string, Partial<PlantSize>][] = [
  ["10,000 items", { items: 10_000 }],
  ["200 products", { products: 200 }],
  ["10,000 items and 200 products", { items: 10_000, products: 200 }],
  ["100,000 scenarios", { scenarios: 100_000 }],
  ["counts × 20,000,000", { counts: 2e7 }],
  ["6 decimal places", { decimalPlaces: 6 }],
];

export const benchmark: Benchmark = {
  summary: `time and memory to a proven gap of ${100 * GAP}%, as a plant of 100 items and 5 products grows`,
  async run({ only }: BenchmarkOptions): Promise<Target[]> {
    const row = table("Size", "Seconds", "Peak MB", "Proven gap", "Ended by");
    const measure = ([name, changes]: [string, Partial<PlantSize>]): Figures => {
      // A process for each size, since memory that one solve has grown is not given back.
      const script = fileURLToPath(new URL("one-size.js", import.meta.url));
      const figures: Figures = JSON.parse(
        execFileSync(process.execPath, [script, JSON.stringify({ ...USUAL, ...changes }), String(GAP)], {
          encoding: "utf8",
        }),
      );
      row(name, figures.seconds.toFixed(2), figures.megabytes, percent(figures.gap), figures.stoppedBy);
      return figures;
    };
    const wanted = ([name]: [string, unknown]): boolean => only?.test(name) ?? true;

    const usual = measure(["usual", {}]);
    const targets = TENFOLD.filter(wanted).map((size): Target => {
      const growth = measure(size).seconds / usual.seconds;
      return {
        claim: `${size[0]} takes at most ${MOST_GROWTH} times as long`,
        measured: `${growth.toFixed(1)} times`,
        met: growth <= MOST_GROWTH,
      };
    });
    NEAR_THE_LIMITS.filter(wanted).forEach(measure);
    return targets;
  },
};
