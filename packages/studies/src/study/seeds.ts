import { parseWith } from "@skive/core";
import { DEFAULT_SETTINGS } from "@skive/saa";
import { z } from "zod";

export interface SeedOptions {
  /** The first run's seed. The next runs count up from it. */
  seed?: number;
  /** How many runs each setting gets. */
  runs?: number;
}

const schema = z.object({
  seed: z.number().int().optional(),
  runs: z.number().int().min(1).max(10_000).optional(),
});

export function seedsOf(options: SeedOptions, usualRuns: number): number[] {
  const { seed = DEFAULT_SETTINGS.seed, runs = usualRuns } = parseWith(schema, options);
  return Array.from({ length: runs }, (_, n) => seed + n);
}
