import type { Command } from "commander";
import { wholeNumber } from "../flags/values.js";

/** Fixed, because a browser keeps the work saved at each port apart. */
const USUAL_PORT = 7548;

export function register(program: Command): void {
  program
    .command("web")
    .description("serve the web app on this machine")
    .option(
      "--port <n>",
      "the port on 127.0.0.1; 0 takes any that is free",
      wholeNumber(0, 65535),
      USUAL_PORT,
    )
    .action(async ({ port }: { port: number }) => (await import("./run.js")).run(port));
}
