import type { Method } from "@skive/core";
import type { SolveSettings, TwoPhaseSettings } from "@skive/saa";
import { type Command, InvalidArgumentError, Option } from "commander";
import { flagFor, fraction, numberFrom, wholeNumber } from "../flags/values.js";
import { warn } from "../terminal/streams.js";

export interface MethodFlags extends TwoPhaseSettings {
  method?: Method;
}

const number = numberFrom(-Infinity);
const whole = wholeNumber(-Infinity);

/** Each flag has the name of its setting, whose range the library checks and whose default it applies. */
const TWO_PHASE_FLAGS = [
  new Option("--generator <name>", "the swarm that finds patterns (default: dragonfly)").choices([
    "dragonfly",
    "pso",
    "random",
  ]),
  new Option("--replications <m>", "M, the number of samples (default: 30)").argParser(whole),
  new Option("--sample-size <n>", "N, the scenarios in each sample (default: 100)").argParser(whole),
  new Option(
    "--reference-size <n>",
    "N′, the scenarios that compare the samples' plans (default: 400)",
  ).argParser(whole),
  new Option("--sampling <scheme>", "how samples are drawn (default: monte-carlo)").choices([
    "monte-carlo",
    "latin-hypercube",
    "antithetic",
  ]),
  new Option(
    "--step-size <sd>",
    "margin on production targets, in standard deviations of demand (default: 1)",
  ).argParser(number),
  new Option("--swarm-size <n>", "members of the swarm (default: 30)").argParser(whole),
  new Option("--iterations <n>", "of each swarm run (default: 30)").argParser(whole),
  new Option(
    "--weights <name=value,…>",
    "fix the dragonfly's separation, alignment, cohesion, food, enemy or inertia",
  ).argParser(weights),
  new Option("--form <form>", "of each sample's model (default: compact)").choices(["compact", "extensive"]),
  new Option("--mip-gap <fraction>", "at which each sample's solve may stop (default: 0.001)").argParser(
    fraction,
  ),
  new Option("--max-rounds <n>", "of the outer loop (default: 10)").argParser(whole),
  new Option("--scenario-seed <n>", "fix the scenarios while --seed varies the swarm").argParser(whole),
];

export function addMethodFlags(command: Command): Command {
  command
    .optionsGroup("Search:")
    .addOption(
      new Option("--method <name>", "column generation unless given; two-phase is the paper's").choices([
        "column-generation",
        "two-phase",
      ]),
    )
    .optionsGroup("Two-phase method (any of these selects it):");
  for (const option of TWO_PHASE_FLAGS) command.addOption(option);
  return command.optionsGroup("Options:");
}

export function methodOf(flags: MethodFlags): Pick<SolveSettings, "method" | "twoPhase"> {
  const keys = TWO_PHASE_FLAGS.map((option) => option.attributeName() as keyof TwoPhaseSettings);
  const given = keys.filter((key) => flags[key] !== undefined);
  if (given.length === 0) return { method: flags.method };
  if (flags.method === "column-generation") {
    warn(`Not used, as only the two-phase method takes it: ${given.map(flagFor).join(", ")}.`);
  }
  return {
    method: flags.method ?? "two-phase",
    twoPhase: Object.fromEntries(given.map((key) => [key, flags[key]])),
  };
}

function weights(text: string, earlier?: Record<string, number>): Record<string, number> {
  const pairs = text.split(",").map((pair) => pair.split("="));
  if (pairs.some((pair) => pair.length !== 2))
    throw new InvalidArgumentError("Write them as food=1,enemy=0.1.");
  return { ...earlier, ...Object.fromEntries(pairs.map(([name, value]) => [name.trim(), number(value)])) };
}
