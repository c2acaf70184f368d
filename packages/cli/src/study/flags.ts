import { Option, type OutputConfiguration } from "commander";
import { wholeNumber } from "../flags/values.js";

export interface StudyFlags {
  json?: boolean;
  out?: string[];
  quick?: boolean;
  problem?: string;
  seed?: number;
  runs?: number;
  solver?: "highs" | "glpk";
  threads?: number;
  redis?: string;
  wait: number;
  keepIn?: string;
  fresh?: boolean;
}

/** Commander repeats a word that it cannot place, such as a URL after a mistyped flag. */
export const HIDING_PASSWORDS: OutputConfiguration = {
  outputError: (text, write) => write(text.replace(/:\/\/.*@/g, "://***@")),
};

export function redisOption(help: string): Option {
  return new Option("--redis <url>", `${help}, as redis://[user:password@]host:port`).env("SKIVE_REDIS_URL");
}

export function threadsOption(): Option {
  return new Option("--threads <n>", "jobs at a time on this machine (default: one a core)").argParser(
    wholeNumber(1, 256),
  );
}
