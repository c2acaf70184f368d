import type { Command } from "commander";
import { addProblemFlags } from "../flags/problem-flags.js";
import type { EvaluateFlags } from "./flags.js";

export function register(program: Command): void {
  const command = program
    .command("evaluate")
    .description("check and price a plan made anywhere")
    .argument("<problem>", "as for solve")
    .argument(
      "<result>",
      "a result file, of which only the runs and any cuts are needed, or - for standard input",
    )
    .option("--json", "print the evaluation as JSON, and nothing else");
  addProblemFlags(command).action(async (problem: string, result: string, flags: EvaluateFlags) =>
    (await import("./run.js")).run(problem, result, flags),
  );
}
