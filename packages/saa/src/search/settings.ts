import { type Method, parseWith } from "@skive/core";
import { z } from "zod";
import { type TwoPhaseSettings, twoPhaseSettingsSchema } from "../two-phase/settings.js";

/** The choices of a solve, as plain data. */
export interface SolveSettings {
  /** Column generation unless given. */
  method?: Method;
  /** 1 unless given. */
  seed?: number;
  /** In seconds; 60 unless given. Infinity for none. */
  timeLimit?: number;
  /** Stop once the plan is proven this near the best, as a fraction. 0 unless given. */
  gap?: number;
  /** Minimise (1 − weight) × expected cost + weight × the CVaR at `level`. */
  risk?: { level: number; weight: number };
  twoPhase?: TwoPhaseSettings;
}

export const DEFAULT_SETTINGS = { method: "column-generation", seed: 1, timeLimit: 60, gap: 0 } as const;

export type FullSettings = SolveSettings & Required<Pick<SolveSettings, keyof typeof DEFAULT_SETTINGS>>;

const settingsSchema: z.ZodType<SolveSettings> = z.strictObject({
  method: z.enum(["column-generation", "two-phase"]).optional(),
  seed: z.number().int().optional(),
  timeLimit: z.union([z.number().min(0), z.literal(Infinity)]).optional(),
  gap: z.number().min(0).max(1).optional(),
  risk: z.strictObject({ level: z.number().min(0).lt(1), weight: z.number().min(0).max(1) }).optional(),
  twoPhase: twoPhaseSettingsSchema.optional(),
});

/** Checks settings that came from outside. Throws an InputError with every fault. */
export function parseSettings(input: unknown, source?: string): SolveSettings {
  return parseWith(settingsSchema, input, source);
}

export function withDefaults(settings: SolveSettings): FullSettings {
  return {
    ...settings,
    method: settings.method ?? DEFAULT_SETTINGS.method,
    seed: settings.seed ?? DEFAULT_SETTINGS.seed,
    timeLimit: settings.timeLimit ?? DEFAULT_SETTINGS.timeLimit,
    gap: settings.gap ?? DEFAULT_SETTINGS.gap,
  };
}
