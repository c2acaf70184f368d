import { existsSync, readFileSync } from "node:fs";

const SCHEDULER_FILE = "/proc/thread-self/schedstat";

/** This thread's CPU seconds on Linux, so that a busy machine does not skew a study. Wall seconds elsewhere. */
export function threadSeconds(): number {
  const nanoseconds = existsSync(SCHEDULER_FILE)
    ? Number.parseInt(readFileSync(SCHEDULER_FILE, "utf8"), 10)
    : 0;
  return nanoseconds > 0 ? nanoseconds / 1e9 : performance.now() / 1000;
}
