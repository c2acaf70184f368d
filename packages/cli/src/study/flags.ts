import { Option } from "commander";
import { wholeNumber } from "../flags/values.js";

/** It has no parser, because commander would print a value that one refused, password and all. */
export function redisOption(help: string): Option {
  return new Option("--redis <url>", `${help}, as redis://[user:password@]host:port`).env("SKIVE_REDIS_URL");
}

export function threadsOption(): Option {
  return new Option("--threads <n>", "jobs at a time on this machine (default: one a core)").argParser(
    wholeNumber(1, 256),
  );
}
