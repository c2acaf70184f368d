import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const BIN = fileURLToPath(new URL("./bin.js", import.meta.resolve("@skive/cli")));
const REPORT_PEAK = new URL("./report-peak.js", import.meta.url).href;

export interface CommandRun extends Pick<SpawnSyncReturns<string>, "status" | "stdout" | "stderr"> {
  seconds: number;
  /** The most that the process held. */
  megabytes: number;
}

/** Runs `skive` as a user would, and measures it from outside, start-up included. */
export function runCommand(args: string[], input?: string): CommandRun {
  const began = performance.now();
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    ["--import", REPORT_PEAK, BIN, ...args],
    { input, encoding: "utf8", maxBuffer: Infinity, stdio: ["pipe", "pipe", "pipe", "pipe"] },
  );
  const seconds = (performance.now() - began) / 1000;
  return {
    status,
    stdout,
    stderr,
    seconds,
    megabytes: Math.round(Number.parseInt(output[3] ?? "", 10) / 1024),
  };
}
