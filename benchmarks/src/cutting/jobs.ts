import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Problem, type Product, parseProblem, randomStream } from "@skive/core";

export interface CuttingCase {
  name: string;
  problem: Problem;
  /** Of a plan made elsewhere. */
  reference?: number;
}

interface Shape {
  stockLengths: number;
  orders: number;
  units: number;
  /** The shortest and longest order, in millimetres. */
  lengths: [number, number];
  /** The stock beyond the orders' own length, as a share of it. */
  spare: number;
  zones?: boolean;
}

const SHAPES: Record<string, Shape> = {
  "short-parts": { stockLengths: 6, orders: 8, units: 1200, lengths: [600, 2400], spare: 0.05 },
  "long-tubes": { stockLengths: 8, orders: 10, units: 600, lengths: [13_000, 26_000], spare: 0.02 },
  zones: { stockLengths: 8, orders: 12, units: 900, lengths: [8000, 22_000], spare: 0.03, zones: true },
  "tight-stock": {
    stockLengths: 15,
    orders: 12,
    units: 1200,
    lengths: [5000, 20_000],
    spare: 0.008,
    zones: true,
  },
  "many-orders": {
    stockLengths: 100,
    orders: 100,
    units: 5000,
    lengths: [1000, 20_000],
    spare: 0.05,
    zones: true,
  },
  large: {
    stockLengths: 2500,
    orders: 600,
    units: 120_000,
    lengths: [1000, 20_000],
    spare: 0.05,
    zones: true,
  },
};
const PRICE_PER_MILLIMETRE = 0.01;

export function generatedJobs(): CuttingCase[] {
  return Object.entries(SHAPES).map(([name, shape]) => ({ name, problem: generateJob(name, shape) }));
}

function generateJob(name: string, { stockLengths, orders, units, lengths, spare, zones }: Shape): Problem {
  const random = randomStream(1, "cutting", name);
  const between = (low: number, high: number): number => Math.round(low + random() * (high - low));
  const products = Array.from({ length: orders }, (_, k): Product => {
    const width = between(...lengths);
    const noJointZones: [number, number][] = [];
    for (let from = between(200, 900); zones && from < width; from += between(900, 2000))
      noJointZones.push([from, from + between(200, 600)]);
    return {
      id: `T${k}`,
      width,
      demand: between(1, (2 * units) / orders),
      shortageCost: 1000 + width / 10,
      noJointZones,
    };
  });
  const needed = products.reduce((sum, { width, demand }) => sum + width * Number(demand), 0);
  const weights = Array.from({ length: stockLengths }, () => 0.05 + random() ** 2);
  const total = weights.reduce((sum, weight) => sum + weight);
  let lacking = 0;
  const items = weights.map((weight, n) => {
    const width = stockLengths > 20 ? between(6000, 12_400) : 12_400 - 200 * n;
    lacking += (needed * (1 + spare) * weight) / total;
    const available = Math.max(0, Math.ceil(lacking / width));
    lacking -= available * width;
    return { id: `B${n}`, width, available, cost: width * PRICE_PER_MILLIMETRE };
  });
  const costs = { joint: 10, setup: 50, cutSetup: 50 };
  return { version: 1, unit: "mm", items, products, cutting: { kerf: 5, minSegment: 500 }, costs };
}

/** Each .json file is a problem. Each line of a .jsonl file has a `problem`, and may have a `plant` with its `cost`. */
export function jobsIn(folder: string): CuttingCase[] {
  return readdirSync(folder).flatMap((file) => {
    if (!/\.jsonl?$/.test(file)) return [];
    const text = readFileSync(join(folder, file), "utf8");
    const lines = file.endsWith(".json")
      ? [{ problem: JSON.parse(text) }]
      : text
          .trim()
          .split("\n")
          .map((line) => JSON.parse(line));
    return lines.flatMap(({ problem, plant }, n) => {
      const name = problem?.name ?? `${basename(file)}:${n + 1}`;
      return problem?.cutting ? [{ name, problem: parseProblem(problem, file), reference: plant?.cost }] : [];
    });
  });
}
