import { createRequire } from "node:module";
import { Command } from "commander";
import { register as analyze } from "./analyze/command.js";
import { register as evaluate } from "./evaluate/command.js";
import { register as exportModel } from "./export/command.js";
import { register as init } from "./init/command.js";
import { register as solve } from "./solve/command.js";
import { register as study } from "./study/command.js";
import { register as web } from "./web/command.js";
import { register as worker } from "./worker/command.js";

// Each command declares its flags here and loads its work only when it runs, which keeps start-up quick.
const COMMANDS = [solve, evaluate, init, web, analyze, exportModel, study, worker];

export function createProgram(): Command {
  const program = new Command("skive")
    .description(
      "Plans how to cut and join stock into products, at least expected cost or for the most output.",
    )
    .version(createRequire(import.meta.url)("../package.json").version)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .showHelpAfterError("Add --help to see what is accepted.")
    .exitOverride();
  for (const register of COMMANDS) register(program);
  return program.addHelpText(
    "after",
    `
To begin:
  skive solve stock.csv --target 1200     the most units from a list of pieces
  skive init problem.yaml                 a starter to fill in, then solve`,
  );
}
