import type { Command } from "commander";
import { addProblemFlags } from "../flags/problem-flags.js";
import { level } from "../flags/risk-flags.js";
import { addSearchFlags } from "../flags/search-flags.js";
import type { AnalyzeFlags } from "./flags.js";

export function register(program: Command): void {
  const command = program
    .command("analyze")
    .description("tell what the uncertainty costs, and what would change the plan")
    .argument("<problem>", "as for solve")
    .option("--json", "print the analysis as JSON, and nothing else")
    .option(
      "--cvar <level>",
      "report the mean cost of the worst 1 − level of outcomes (default: 0.95)",
      level,
    );
  addProblemFlags(addSearchFlags(command)).action(async (path: string, flags: AnalyzeFlags) =>
    (await import("./run.js")).run(path, flags),
  );
}
