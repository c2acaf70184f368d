import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("init")
    .description("write a starter problem to fill in")
    .argument("[file]", "a new .yaml, .json or .xlsx file", "problem.yaml")
    .action(async (path: string) => (await import("./run.js")).run(path));
}
