import { parseUncertain } from "@skive/io";
import { parseSettings, type SolveSettings } from "@skive/saa";

const SEARCH_KEYS = ["method", "seed", "timeLimit", "gap"] as const;
const RISK_KEYS = ["weight", "level"] as const;
const TWO_PHASE_KEYS = [
  "generator",
  "swarmSize",
  "iterations",
  "replications",
  "sampleSize",
  "referenceSize",
  "stepSize",
  "sampling",
] as const;

const OPTION_KEYS = [...SEARCH_KEYS, "thorough", ...RISK_KEYS, ...TWO_PHASE_KEYS] as const;
export const DEFAULT_RISK_LEVEL = 0.95;

/** Each is the last key of its path in `SolveSettings`. */
export type OptionKey = (typeof OPTION_KEYS)[number];
export type OptionTexts = Partial<Record<OptionKey, string>>;

/** Throws an InputError. Options that the chosen method has no use for are left out. */
export function settingsOf(texts: OptionTexts): SolveSettings {
  const given = (keys: readonly OptionKey[]): Record<string, unknown> =>
    Object.fromEntries(
      keys.flatMap((key) => {
        const text = texts[key]?.trim();
        return text ? [[key, parseUncertain(text) ?? text]] : [];
      }),
    );
  const risk = given(RISK_KEYS);
  return parseSettings({
    ...given(SEARCH_KEYS),
    ...(Boolean(texts.thorough) && { thorough: true }),
    ...(Boolean(risk.weight) && { risk: { level: DEFAULT_RISK_LEVEL, ...risk } }),
    ...(texts.method === "two-phase" && { twoPhase: given(TWO_PHASE_KEYS) }),
  });
}
