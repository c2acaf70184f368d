import type { InputIssue } from "@skive/core";
import { flagFor } from "../flags/values.js";

/** Rethrows an error. Where the library blames one of its settings, the flag is named in its place. */
export async function nameFlags(error: unknown): Promise<never> {
  const { InputError } = await import("@skive/core");
  if (!(error instanceof InputError) || error.source !== undefined) throw error;
  throw new InputError(error.issues.map((issue) => ({ location: flagAt(issue.path), ...issue })));
}

function flagAt([setting, key, part]: InputIssue["path"]): string | undefined {
  if (setting === "solver" || setting === "form" || setting === "sampleSize" || setting === "timeLimit")
    return flagFor(setting);
  if (setting === "risk") return "--cvar";
  if (setting !== "twoPhase" || key === undefined) return undefined;
  return part === undefined ? flagFor(String(key)) : `${flagFor(String(key))} ${part}`;
}
