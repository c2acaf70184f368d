import type { Method, Result } from "@skive/core";
import type { MipSolver } from "@skive/solver-adapters";
import type { Executor } from "../tasks/executor.js";

/** The choices that every method has, as plain data. */
export interface SearchSettings {
  /** Column generation unless given. */
  method?: Method;
  /** 1 unless given. */
  seed?: number;
  /** In seconds; 60 unless given. Infinity for none. */
  timeLimit?: number;
  /** Stop once the plan is proven this near the best, as a fraction. 0 unless given. */
  gap?: number;
  /** For least cost: go on for gains too small to notice, while there are any. False unless given. */
  thorough?: boolean;
  /** Minimise (1 − weight) × expected cost + weight × the CVaR at `level`. */
  risk?: { level: number; weight: number };
}

export interface SearchOptions extends SearchSettings {
  solver: MipSolver;
  /** Spreads work over threads. Without one, everything runs on the caller's. */
  executor?: Executor;
  /** Ends the search at its next pause, with the best plan so far. */
  signal?: AbortSignal;
  /** Called for each better plan or bound, and each new stage. */
  onProgress?: (progress: Progress) => void;
}

export interface Progress {
  /** What the search is doing, in a few plain words. */
  stage: string;
  /** Whole and verified, so it can stand as the answer if the thread has to be ended. */
  result: Result;
}

export const DEFAULT_SETTINGS = { method: "column-generation", seed: 1, timeLimit: 60, gap: 0 } as const;

export function withDefaults<Settings extends object, Defaults extends Partial<Settings>>(
  settings: Settings,
  defaults: Defaults,
): Settings & Required<Pick<Settings, keyof Defaults & keyof Settings>> {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  return Object.fromEntries([...Object.entries(defaults), ...given]) as Settings & Required<Settings>;
}
