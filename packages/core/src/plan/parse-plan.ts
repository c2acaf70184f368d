import { z } from "zod";
import { parseWith } from "../input/parse-with.js";
import type { Run } from "./plan.js";

/** A plan made anywhere, with whatever it claims of itself. */
export interface StatedPlan {
  runs: Run[];
  objective?: number | null;
  bound?: number | null;
}

const whole = z.number().int().min(1);
const statedPlan = z.object({
  version: z.literal(1).optional(),
  runs: z.array(
    z.object({
      product: z.string(),
      repeat: whole,
      pieces: z.array(z.object({ item: z.string(), count: whole })).min(1),
    }),
  ),
  objective: z.number().nullable().optional(),
  bound: z.number().nullable().optional(),
});

/** Reads the plan out of a result. Only `runs` is needed, and further fields are passed over. */
export function parsePlan(input: unknown, source?: string): StatedPlan {
  const { runs, objective, bound } = parseWith(statedPlan, input, source);
  return { runs, objective, bound };
}
