import { availableParallelism } from "node:os";

export interface ThreadOptions {
  /** The URL of a `SolverModule`, as `import.meta.resolve` gives it. Each thread loads its own solver. */
  solverUrl: string | URL;
  /** How many threads compute at once. One for each core, up to 8, unless given. */
  threads?: number;
}

/** Each thread holds a solver of its own, and few batches gain from more than this. */
const MOST_THREADS_UNASKED = 8;

export function threadCount({ threads }: ThreadOptions): number {
  if (threads === undefined) return Math.min(availableParallelism(), MOST_THREADS_UNASKED);
  if (Number.isInteger(threads) && threads >= 1) return threads;
  throw new RangeError(`threads must be a whole number from 1, not ${threads}.`);
}

/** Threads inherit Node's flags, but one cannot start under the `--input-type` of a piped program. */
export const THREAD_FLAGS: { execArgv?: string[] } = process.execArgv.some((flag) =>
  flag.startsWith("--input-type"),
)
  ? { execArgv: [] }
  : {};
