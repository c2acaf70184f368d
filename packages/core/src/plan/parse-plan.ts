import { z } from "zod";
import { parseWith } from "../input/parse-with.js";
import type { Cut, Run } from "./plan.js";

/** A plan made anywhere, with whatever it claims of itself. */
export interface StatedPlan {
  runs: Run[];
  cuts?: Cut[];
  objective?: number | null;
  bound?: number | null;
}

const whole = z.number().int().min(1);
const segments = z.array(z.number().positive()).min(1);
const run = z
  .object({
    product: z.string(),
    repeat: whole,
    pieces: z.array(z.object({ item: z.string(), count: whole })).default([]),
    segments: segments.optional(),
  })
  .refine(({ pieces, segments }) => pieces.length > 0 || segments, {
    path: ["pieces"],
    error: "is missing or empty",
    params: { remedy: "List the pieces of one unit, or with cutting its segments." },
  });
const statedPlan = z.object({
  version: z.literal(1).optional(),
  runs: z.array(run),
  cuts: z.array(z.object({ item: z.string(), repeat: whole, segments })).optional(),
  objective: z.number().nullable().optional(),
  bound: z.number().nullable().optional(),
});

/** Reads the plan out of a result. Only `runs` and any `cuts` are needed, and further fields are passed over. */
export function parsePlan(input: unknown, source?: string): StatedPlan {
  const { runs, cuts, objective, bound } = parseWith(statedPlan, input, source);
  return { runs, ...(cuts && { cuts }), objective, bound };
}
