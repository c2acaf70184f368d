import { type Command, Option } from "commander";
import { addProblemFlags, type ProblemFlags } from "../flags/problem-flags.js";
import { addRiskFlags, type RiskFlags } from "../flags/risk-flags.js";
import { addSolverFlags, type SearchFlags } from "../flags/search-flags.js";
import { wholeNumber } from "../flags/values.js";

const FORMS = ["compact", "extensive"] as const;

export interface ExportFlags extends ProblemFlags, SearchFlags, RiskFlags {
  out: string;
  form?: (typeof FORMS)[number];
  sampleSize?: number;
}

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
