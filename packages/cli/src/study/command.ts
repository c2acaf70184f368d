import { type Command, Option } from "commander";
import { numberFrom, wholeNumber } from "../flags/values.js";
import { HIDING_PASSWORDS, redisOption, type StudyFlags, threadsOption } from "./flags.js";

export function register(program: Command): void {
  program
    .command("study")
    .configureOutput(HIDING_PASSWORDS)
    .description("run one of the paper's experiments, or your own")
    .argument("<name|file>", "an experiment below, or a study file (JSON or YAML)")
    .option("--json", "print the rows and their summary as JSON, and nothing else")
    .option(
      "--out <file>",
      "also write the study as .json, .csv or .html; may be repeated",
      (path: string, earlier: string[] = []) => [...earlier, path],
    )
    .option("--quick", "a version that takes seconds; for a study file, one run of each setting")
    .option("--problem <file>", "run an experiment on your own problem, in place of the paper's example")
    .option("--seed <n>", "the first run's seed (default: 1)", wholeNumber(-Infinity))
    .option("--runs <n>", "runs of each setting, each with the next seed", wholeNumber(1, 10_000))
    .addOption(new Option("--solver <name>", "the MIP back end (default: highs)").choices(["highs", "glpk"]))
    .optionsGroup("Where it runs:")
    .addOption(threadsOption())
    .addOption(redisOption("send the jobs to workers through this server"))
    .option(
      "--wait <seconds>",
      "give up after this long with no worker, or with Redis gone",
      numberFrom(0),
      30,
    )
    .option("--keep-in <folder>", "where finished jobs are kept until the study ends (default: your cache)")
    .option("--fresh", "do not resume from jobs that were kept, here or in Redis")
    .addHelpText(
      "after",
      `
Experiments:
  sample-size        the number and size of SAA's samples
  step-size          how far the production targets reach, over 30 runs
  swarm-parameters   18 settings of the dragonfly's weights
  scaling            time against items, products and demand
  dragonfly-vs-pso   the two swarms and random search, at equal evaluations
  optimality-gap     the gap at the paper's sample sizes, on fresh scenarios each run

Example:
  skive study dragonfly-vs-pso --quick --out report.html`,
    )
    .action(async (name: string, flags: StudyFlags) => (await import("./run.js")).run(name, flags));
}
