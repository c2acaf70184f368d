import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { Problem, Result } from "@skive/core";
import { type SolveSettings, solve } from "@skive/saa";
import { solveOnThreads } from "@skive/saa/node";
import type { SolverModule } from "@skive/solver-adapters";
import { type Target, table } from "../measure.js";
import { plant } from "./problems.js";

/** Compiled code and caches fill up early, so growth is counted from this share of the solves. */
const WARM_UP_SHARE = 0.3;
const MOST_GROWTH = 1.1;

/** Every tenth solve is by the two-phase method, which is the slower. */
function settingsFor(n: number): SolveSettings {
  const twoPhase = { replications: 2, sampleSize: 10, swarmSize: 8, iterations: 5, maxRounds: 2 };
  return { seed: n, gap: 0.02, ...(n % 10 === 0 && { method: "two-phase", twoPhase }) };
}

/** Solves a different small problem each time, and weighs the whole process, the solver's own memory included. */
export async function measureMemory(only = /./): Promise<Target[]> {
  if (!only.test("memory")) return [];
  const row = table("memory", "solves", "MB once warm", "MB at the end", "of which heap, warm", "at the end");
  const targets: Target[] = [];
  const measure = async (
    name: string,
    count: number,
    run: (problem: Problem, n: number) => Promise<Result>,
  ): Promise<void> => {
    let warm = await weigh();
    for (let n = 1; n <= count; n++) {
      const { objective, stoppedBy } = await run(plant(6, 2, 8, n / 997), n);
      if (objective === null || stoppedBy === "fault") throw new Error(`Solve ${n} of ${name} failed.`);
      if (n === Math.round(count * WARM_UP_SHARE)) warm = await weigh();
    }
    const end = await weigh();
    row(
      name,
      count,
      ...[warm.rss, end.rss, warm.heapUsed, end.heapUsed].map((bytes) => (bytes / 2 ** 20).toFixed(1)),
    );
    const growth = Math.max(end.rss / warm.rss, end.heapUsed / warm.heapUsed);
    targets.push({
      claim: `${count} solves, ${name}, do not grow memory`,
      measured: `${growth.toFixed(2)} times`,
      met: growth <= MOST_GROWTH,
    });
  };

  for (const name of ["highs", "glpk"]) {
    const module: SolverModule = await import(`@skive/solver-adapters/${name}`);
    const solver = await module.loadSolver();
    await measure(`with ${name}`, 1000, (problem, n) => solve(problem, { ...settingsFor(n), solver }));
  }
  const solverUrl = import.meta.resolve("@skive/solver-adapters/highs");
  await measure("each on new threads", 100, (problem, n) =>
    solveOnThreads(problem, { ...settingsFor(n), solverUrl }),
  );
  return targets;
}

async function weigh(): Promise<NodeJS.MemoryUsage> {
  setFlagsFromString("--expose-gc");
  const collect: () => void = runInNewContext("gc");
  collect();
  // Freed pages go back to the system from another thread.
  await sleep(200);
  collect();
  return process.memoryUsage();
}
