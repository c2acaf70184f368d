// Loaded into a measured command. It writes the process's peak memory, in KB, to descriptor 3.
import { existsSync, readFileSync, writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

const STATUS = "/proc/self/status";

/** On Linux, `maxRSS` starts at that of the parent. */
function peak(): string {
  const status = existsSync(STATUS) ? readFileSync(STATUS, "utf8") : "";
  return /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS);
}

if (isMainThread) process.on("exit", () => writeSync(3, peak()));
