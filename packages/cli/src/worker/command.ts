import type { Command } from "commander";
import { HIDING_PASSWORDS, redisOption, threadsOption } from "../study/flags.js";
import type { WorkerFlags } from "./flags.js";

export function register(program: Command): void {
  program
    .command("worker")
    .configureOutput(HIDING_PASSWORDS)
    .description("run studies' jobs from a Redis queue, until Ctrl-C")
    .addOption(redisOption("the queue's server").makeOptionMandatory())
    .addOption(threadsOption())
    .action(async (flags: WorkerFlags) => (await import("./run.js")).run(flags));
}
