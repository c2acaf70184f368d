import type { Command } from "commander";
import { addProblemFlags } from "../flags/problem-flags.js";
import { addRiskFlags } from "../flags/risk-flags.js";
import { addSearchFlags } from "../flags/search-flags.js";
import type { SolveFlags } from "./flags.js";
import { addMethodFlags } from "./method-flags.js";

export function register(program: Command): void {
  const command = program
    .command("solve")
    .description("make a plan")
    .argument("<problem>", "a problem (JSON, YAML or workbook), a stock table, or - for standard input")
    .option("--json", "print the result as JSON, and nothing else")
    .option(
      "--out <file>",
      "also write the plan as .json, .csv, .xlsx, .html or .txt; may be repeated",
      (path: string, earlier: string[] = []) => [...earlier, path],
    )
    .option("--leftovers <file>", "write the stock that remains, as .csv or .xlsx");
  addSearchFlags(command)
    .optionsGroup("Search:")
    .option("--thorough", "go on for savings too small to notice, while there are any")
    .optionsGroup("Options:");
  for (const addFlags of [addMethodFlags, addRiskFlags, addProblemFlags]) addFlags(command);
  command
    .addHelpText(
      "after",
      `
Examples:
  skive solve problem.yaml --out plan.html
  skive solve stock.csv --target 1200
  skive solve stock.csv --products orders.csv --yield 90% --setup-cost 60`,
    )
    .action(async (path: string, flags: SolveFlags) => (await import("./run.js")).run(path, flags));
}
