import { readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluatePlan, parseProblem } from "@skive/core";
import { expect, test } from "vitest";
import { FILES } from "../plant.js";
import { outcomeOf, PAPER_MILL, scratchFolder, skive, start } from "../skive.js";

const ENDLESS = ["--replications", "1000", "--mip-gap", "0"];
const mill = parseProblem(JSON.parse(readFileSync(PAPER_MILL, "utf8")));

async function solveUntil(event: string, ...flags: string[]) {
  const cwd = scratchFolder();
  const preload = JSON.stringify(join(import.meta.dirname, "at-first-plan.cjs"));
  const env = event ? { NODE_OPTIONS: `--require ${preload}`, SKIVE_TEST_EVENT: event } : {};
  const { stdout, ...outcome } = await skive(
    ["solve", PAPER_MILL, "--json", "--out", "plan.json", ...flags],
    {
      cwd,
      env,
    },
  );
  const result = JSON.parse(stdout);
  expect(result.runs.length).toBeGreaterThan(0);
  expect(evaluatePlan(mill, result.runs)).toMatchObject({ faults: [], objective: result.objective });
  expect(JSON.parse(readFileSync(join(cwd, "plan.json"), "utf8"))).toEqual(result);
  expect(outcome.stderr).not.toMatch(/^\s+at /m);
  return { ...outcome, stoppedBy: result.stoppedBy };
}

test("the time limit returns the best plan so far", async () => {
  expect(await solveUntil("", "--time-limit", "0.5")).toMatchObject({ status: 0, stoppedBy: "time-limit" });
});

test.skipIf(process.platform === "win32")("Ctrl-C writes the best plan so far, and exits 130", async () => {
  expect(await solveUntil("ctrl-c", ...ENDLESS)).toMatchObject({ status: 130, stoppedBy: "interrupt" });
});

test("a thread that dies leaves the best plan, and a message", async () => {
  const stderr = expect.stringContaining("The search failed");
  expect(await solveUntil("dead-thread", ...ENDLESS)).toMatchObject({
    status: 0,
    stoppedBy: "fault",
    stderr,
  });
});

test("a closed pipe gets one line, and the file is still written", async () => {
  const cwd = scratchFolder(FILES);
  const child = start(["solve", "plant.json", "--out", "plan.json"], { cwd });
  child.stdout.destroy();
  const stderr = "Standard output was closed before everything was written to it.\nWrote plan.json.\n";
  expect(await outcomeOf(child)).toMatchObject({ status: 0, stderr });
  expect(JSON.parse(readFileSync(join(cwd, "plan.json"), "utf8")).status).toBe("optimal");
});
