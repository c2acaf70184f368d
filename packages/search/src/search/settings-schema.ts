import { z } from "zod";
import type { SearchSettings } from "./options.js";

export const searchSettingsSchema = z.strictObject({
  method: z.enum(["column-generation", "two-phase"]).optional(),
  seed: z.number().int().optional(),
  timeLimit: z.union([z.number().min(0), z.literal(Infinity)]).optional(),
  gap: z.number().min(0).max(1).optional(),
  thorough: z.boolean().optional(),
  risk: z.strictObject({ level: z.number().min(0).lt(1), weight: z.number().min(0).max(1) }).optional(),
}) satisfies z.ZodType<SearchSettings>;
