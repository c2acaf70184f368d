import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Problem, type Random, randomStream } from "@skive/core";

/** A classic instance, in the form of one line of a family's file. */
export interface Case {
  family: string;
  name: string;
  target: number;
  widths: number[];
  counts: number[];
  /** As published. */
  optimum?: number;
  recordSeconds?: number;
}

export function problemOf({ target, widths, counts }: Case): Problem {
  return {
    version: 1,
    items: widths.map((width, i) => ({ id: String(i), width, available: counts[i] })),
    products: [{ id: "unit", width: target }],
  };
}

/** The instances in a folder's .jsonl files. Lines of any other kind are passed over. */
export function casesIn(folder: string): Case[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".jsonl"))
    .flatMap((file) => readFileSync(join(folder, file), "utf8").split("\n"))
    .filter((line) => line.trim() !== "")
    .map((line) => JSON.parse(line))
    .filter((entry) => "target" in entry);
}

export function matching(cases: Case[], only: RegExp | undefined): Case[] {
  const chosen = cases.filter(({ family, name }) => !only || only.test(family) || only.test(name));
  if (chosen.length === 0) throw new Error("No instance was found, or none matches --only.");
  return chosen;
}

type Piece = [width: number, count: number];
type Recipe = (random: Random) => Piece[];

const between = (random: Random, least: number, most: number): number =>
  least + Math.floor(random() * (most - least + 1));

const uniform =
  (items: number, least: number, most: number, mostCount = 1): Recipe =>
  (random) =>
    Array.from({ length: items }, () => [between(random, least, most), between(random, 1, mostCount)]);

/** Each three pieces make exactly 1000, so the optimum wastes nothing. */
const triplets =
  (units: number): Recipe =>
  (random) =>
    Array.from({ length: units }).flatMap((): Piece[] => {
      const first = between(random, 380, 490);
      const second = between(random, 250, Math.floor((1000 - first) / 2));
      return [first, second, 1000 - first - second].map((width) => [width, 1]);
    });

const RECIPES: [family: string, target: number, recipe: Recipe][] = [
  ["small", 150, uniform(60, 20, 99)],
  ["many-pieces", 150, uniform(500, 20, 100)],
  ["wide-range", 1200, uniform(100, 1, 999)],
  ["narrow-range", 1000, uniform(100, 150, 200)],
  ["triplets", 1000, triplets(40)],
  ["large-counts", 10_000, uniform(50, 1000, 7500, 100)],
];
const CASES_PER_RECIPE = 2;

/** Seeded instances, by recipes like those of the public families. */
export function generatedCases(): Case[] {
  return RECIPES.flatMap(([family, target, recipe]) =>
    Array.from({ length: CASES_PER_RECIPE }, (_, n) => {
      const counts = new Map<number, number>();
      for (const [width, count] of recipe(randomStream(1, family, n)))
        counts.set(width, count + (counts.get(width) ?? 0));
      return {
        family,
        name: `${family}-${n + 1}`,
        target,
        widths: [...counts.keys()],
        counts: [...counts.values()],
      };
    }),
  );
}
