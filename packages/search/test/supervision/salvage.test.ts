import { expect, test } from "vitest";
import { SALVAGE_ANALYSIS, SALVAGE_RESULT } from "../../src/supervision/salvage.js";

const proven = { status: "optimal", objective: 50, bound: 50, gap: 0 };
const unproven = { status: "feasible", objective: 50, bound: null, gap: null };
const result = { ...proven, risk: proven, runs: [{ repeat: 4 }], stoppedBy: "running", seconds: 2 };

test.each(["time-limit", "interrupt"])("a result that is ended by %s keeps its bounds", (stoppedBy) => {
  expect(SALVAGE_RESULT.answer({ result }, stoppedBy, 1)).toEqual({ ...result, stoppedBy, seconds: 3 });
});

test("a fault leaves the plan, and takes every bound and proof", () => {
  const salvaged = SALVAGE_RESULT.answer({ result }, "fault", 0);
  expect(salvaged).toEqual({ ...result, ...unproven, risk: unproven, stoppedBy: "fault" });
  const infeasible = { ...result, status: "infeasible", objective: null };
  expect(SALVAGE_RESULT.answer({ result: infeasible }, "fault", 0).status).toBe("unknown");
});

test("an analysis ends its plan's search only if that was still running", () => {
  const afterFault = (plan) => SALVAGE_ANALYSIS.answer({ analysis: { plan, seconds: 5 } }, "fault", 1);
  expect(afterFault(result)).toMatchObject({
    stoppedBy: "fault",
    seconds: 6,
    plan: { ...unproven, stoppedBy: "fault" },
  });
  const finished = { ...result, stoppedBy: "proof" };
  expect(afterFault(finished).plan).toEqual(finished);
});
