import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { runs } from "../../core/test/oracle/small-problems.js";
import { boundByBatches } from "../src/bound/batch-bound.js";
import { lengthBound } from "../src/bound/length-bound.js";
import { relaxJob } from "../src/bound/relaxation.js";
import { trySettling } from "../src/exact/settle.js";
import { anneal } from "../src/improve/anneal.js";
import { improvePlan } from "../src/improve/improve-plan.js";
import { EMPTY_PLAN } from "../src/job/plan.js";
import { bruteForce } from "./oracle/brute-force.js";
import { smallJobs } from "./oracle/small-jobs.js";
import { openSearch, solve } from "./oracle/solve.js";

const highs = await loadHighs();
const slackAt = (optimum) => 2e-6 * Math.abs(optimum) + 2e-9;

it.each([highs, await loadGlpk()])(
  "on $name, no bound passes the optimum, and the search proves it",
  (solver) =>
    fc.assert(
      fc.asyncProperty(smallJobs(), async (problem) => {
        const optimum = bruteForce(problem);
        const reports = [];
        const result = await solve(problem, {
          solver,
          onProgress: (progress) => reports.push(progress.result),
        });
        expect(result.status).toBe(optimum === null ? "infeasible" : "optimal");
        const sign = result.goal === "max-output" ? -1 : 1;
        for (const { bound, objective, status } of optimum === null ? [] : [...reports, result]) {
          expect(status).not.toBe("infeasible");
          if (bound !== null) expect(sign * bound).toBeLessThanOrEqual(sign * optimum + slackAt(optimum));
          if (status === "optimal")
            expect(Math.abs(objective - optimum)).toBeLessThanOrEqual(slackAt(optimum));
        }
      }),
      runs(solver === highs ? 120 : 40),
    ),
);

// With more stock than brute force can take, batches grow past the pricer's reach, and runs repeat.
it("gives a batch bound below the MIP's plan, and by annealing alone valid plans above the MIP's bound", () =>
  fc.assert(
    fc.asyncProperty(smallJobs(9), async (problem) => {
      const exact = openSearch(problem, { solver: highs });
      fc.pre(exact.bound < Infinity);
      await trySettling(exact, "light");

      // Each report has the evaluator check the plan.
      const stop = new AbortController();
      let tasks = 0;
      const executor = {
        async run({ input }) {
          if (++tasks > 8) stop.abort();
          return anneal.run(input, highs);
        },
      };
      const search = openSearch(problem, {
        solver: highs,
        executor,
        signal: stop.signal,
        onProgress: () => {},
      });
      const relaxation = relaxJob(search.job, search.secondStage.curves);
      const start = lengthBound(relaxation, "units");
      search.raiseBound(Math.max(start.bound, lengthBound(relaxation, "bars").bound));
      if (start.bound < Infinity)
        await improvePlan(search, await boundByBatches(search, relaxation, start, Infinity), EMPTY_PLAN);
      if (exact.plan) expect(search.bound).toBeLessThanOrEqual(exact.cost + slackAt(exact.cost));
      if (search.plan) expect(search.cost).toBeGreaterThanOrEqual(exact.bound - slackAt(search.cost));
    }),
    runs(60),
  ));
