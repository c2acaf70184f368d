import { type Command, Option } from "commander";
import { addProblemFlags } from "../flags/problem-flags.js";
import { addRiskFlags } from "../flags/risk-flags.js";
import { addSolverFlags } from "../flags/search-flags.js";
import { wholeNumber } from "../flags/values.js";
import type { ExportFlags } from "./flags.js";

const FORMS = ["compact", "extensive"] as const;

export function register(program: Command): void {
  const command = program
    .command("export")
    .description("write the model, for another solver")
    .argument("<problem>", "as for solve")
    .requiredOption("--out <file>", "the file to write, as .lp or .mps")
    .addOption(
      new Option("--form <name>", "exact costs (the default), or the paper's row for each outcome").choices(
        FORMS,
      ),
    )
    .option(
      "--sample-size <n>",
      "outcomes in the extensive form (default: the scenarios, or 100)",
      wholeNumber(1),
    );
  for (const addFlags of [addSolverFlags, addRiskFlags, addProblemFlags]) addFlags(command);
  command.action(async (path: string, flags: ExportFlags) => (await import("./run.js")).run(path, flags));
}
