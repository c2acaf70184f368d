import { type Command, Option } from "commander";
import { fraction, numberFrom, wholeNumber } from "./values.js";

const SOLVERS = ["highs", "glpk"] as const;
const MOST_THREADS = 256;

/** Kept back from the time limit for writing the answer: this share of it, up to these seconds. */
const RESERVE = { share: 0.02, seconds: 0.2 };

export interface SearchFlags {
  seed?: number;
  timeLimit: number;
  solver: (typeof SOLVERS)[number];
  gap?: number;
  threads?: number;
}

export interface SearchOptions extends Omit<SearchFlags, "solver"> {
  solverUrl: string;
}

export function addSolverFlags(command: Command): Command {
  return command
    .optionsGroup("Search:")
    .option("--time-limit <seconds>", "for the whole command; the best so far is returned", numberFrom(0), 60)
    .option("--seed <n>", "the same seed gives the same answer (default: 1)", wholeNumber(-Infinity))
    .addOption(new Option("--solver <name>", "the MIP back end").choices(SOLVERS).default("highs"))
    .optionsGroup("Options:");
}

export function addSearchFlags(command: Command): Command {
  return addSolverFlags(command)
    .optionsGroup("Search:")
    .option(
      "--gap <fraction>",
      "stop once proven this near the best, such as 0.01 or 1% (default: 0)",
      fraction,
    )
    .option(
      "--threads <n>",
      "how many compute at once (default: one a core, up to 8)",
      wholeNumber(1, MOST_THREADS),
    )
    .optionsGroup("Options:");
}

/** The flags as the library takes them. `timeLimit` is what is left of it now, as it covers the whole command. */
export function searchOptions({ solver, timeLimit, seed, gap, threads }: SearchFlags): SearchOptions {
  const reserve = Math.min(RESERVE.share * timeLimit, RESERVE.seconds);
  return {
    solverUrl: import.meta.resolve(`@skive/solver-adapters/${solver}`),
    timeLimit: Math.max(0, timeLimit - process.uptime() - reserve),
    seed,
    gap,
    threads,
  };
}
