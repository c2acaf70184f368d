import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Result } from "@skive/core";
import { type Benchmark, type BenchmarkOptions, type Target, table } from "../measure.js";
import { paperMill } from "../paper-mill.js";
import { checkedSolve, percent } from "./checked-solve.js";
import { generatePlant } from "./plants.js";
import { type NamedProblem, OWN_FOLDER, problemsIn } from "./problems.js";
import { raceThePaper } from "./race.js";

const GAP_TARGETS = new Map([
  ["paper-mill", 0.0003],
  ["paper-mill-tight", 0.0006],
  ["pipes", 0.005],
  ["plant-100x5", 0.005],
  ["plant-500x20", 0.007],
]);
/** The reference figures are rounded to the cent. */
const ROUNDING = 0.01;

interface Case extends NamedProblem {
  known?: { bound: number; cost: number };
}

export const benchmark: Benchmark = {
  summary: "column generation's proven gaps, and its time to the same plan quality as the paper's method",
  async run(options: BenchmarkOptions): Promise<Target[]> {
    const folder = options.folder ?? OWN_FOLDER;
    const known = bestKnownIn(folder);
    const cases = (options.folder ? problemsIn(folder) : ownProblems())
      .filter(({ name }) => options.only?.test(name) ?? true)
      .map((instance) => ({ ...instance, known: known.get(instance.name) }));
    const targets = await measureGaps(cases);
    const mill = cases.find(({ name }) => name === "paper-mill");
    if (!mill) return targets;
    return [...targets, ...(await raceThePaper(mill.problem, (result) => assertConsistent(mill, result)))];
  },
};

function ownProblems(): Case[] {
  return [
    { name: "paper-mill", problem: paperMill() },
    { name: "paper-mill-tight", problem: paperMill(2) },
    ...problemsIn(OWN_FOLDER),
    { name: "generated-60x3", problem: generatePlant({ items: 60, products: 3 }) },
  ];
}

function bestKnownIn(folder: string): Map<string, Case["known"]> {
  const listing = join(folder, "best-known.tsv");
  const rows = existsSync(listing)
    ? readFileSync(listing, "utf8")
        .trim()
        .split("\n")
        .map((line) => line.split("\t"))
    : [];
  return new Map(rows.map(([name, bound, cost]) => [name, { bound: Number(bound), cost: Number(cost) }]));
}

function assertConsistent({ name, known }: Case, { objective, bound }: Result): void {
  if (known && (objective ?? Infinity) < known.bound - ROUNDING)
    throw new Error(`${name}: the plan is below the known bound.`);
  if (known && (bound ?? -Infinity) > known.cost + ROUNDING)
    throw new Error(`${name}: the bound is above a known plan.`);
}

async function measureGaps(cases: Case[]): Promise<Target[]> {
  const row = table(
    "Problem",
    "Cost",
    "Reference plan",
    "Proven gap",
    "Set-ups",
    "Seconds",
    "Ended by",
    "Peak MB",
  );
  const targets: Target[] = [];
  for (const instance of cases) {
    const { name, problem, known } = instance;
    const result = await checkedSolve(problem, {});
    assertConsistent(instance, result);
    row(
      name,
      result.objective.toFixed(2),
      known?.cost.toFixed(2) ?? "",
      percent(result.gap),
      result.setups.length,
      result.seconds.toFixed(1),
      result.stoppedBy,
      result.megabytes,
    );
    const most = GAP_TARGETS.get(name);
    if (!known || most === undefined) continue;
    const met = result.objective <= known.cost + ROUNDING && (result.gap ?? Infinity) <= most;
    targets.push({
      claim: `${name} costs no more than the reference, with a gap of at most ${percent(most)}`,
      measured: `${result.objective.toFixed(2)} against ${known.cost.toFixed(2)}, and ${percent(result.gap)}`,
      met,
    });
  }
  return targets;
}
