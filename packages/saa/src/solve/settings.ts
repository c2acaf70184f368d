import { parseWith } from "@skive/core";
import { type SearchOptions, type SearchSettings, searchSettingsSchema } from "@skive/search/internal";
import {
  type TwoPhaseOptions,
  type TwoPhaseSettings,
  twoPhaseSettingsSchema,
} from "../two-phase/settings.js";

/** The choices of a solve, as plain data. */
export interface SolveSettings extends SearchSettings {
  twoPhase?: TwoPhaseSettings;
}

export interface SolveOptions extends SolveSettings, SearchOptions, TwoPhaseOptions {}

const settingsSchema = searchSettingsSchema.extend({ twoPhase: twoPhaseSettingsSchema.optional() });

/** Checks settings that came from outside. Throws an InputError with every fault. */
export function parseSettings(input: unknown, source?: string): SolveSettings {
  return parseWith(settingsSchema, input, source);
}
