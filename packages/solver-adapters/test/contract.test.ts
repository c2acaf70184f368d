import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { CONTRACT } from "../src/contract/index.js";
import * as glpk from "../src/glpk/index.js";
import * as highs from "../src/highs/index.js";
import type { MipOptions, MipSolution, MipSolver } from "../src/index.js";

describe.each([
  ["highs", highs],
  ["glpk", glpk],
])("%s", async (name, { loadSolver }) => {
  const solver = await loadSolver();
  for (const { name, run } of CONTRACT) test(name, () => run(solver));

  test("prints nothing through the whole contract", () => {
    const program = `
      const { CONTRACT } = await import("@skive/solver-adapters/contract");
      const solver = await (await import("@skive/solver-adapters/${name}")).loadSolver();
      for (const { run } of CONTRACT) run(solver);
      process.stdout.write("done");`;
    const options = { cwd: import.meta.dirname, encoding: "utf8" } as const;
    expect(execFileSync(process.execPath, ["--input-type=module", "-e", program], options)).toBe("done");
  });
});

describe("the contract catches a back end that", async () => {
  const sound = await highs.loadSolver();
  type Solve = (options?: MipOptions) => MipSolution;
  const flaws: Record<string, (solve: Solve, options: MipOptions) => MipSolution> = {
    "flips the duals": (solve, options) => {
      const solution = solve(options);
      return { ...solution, duals: solution.duals?.map((dual) => -dual) ?? null };
    },
    "has a default gap": (solve, options) => solve({ gap: 1e-4, ...options }),
    "gives its objective as the bound": (solve, options) => {
      const solution = solve(options);
      return { ...solution, bound: solution.objective };
    },
    "drops the start": (solve, options) =>
      solve({ ...options, start: options.start?.length === 1 ? options.start : undefined }),
  };

  test.each(Object.entries(flaws))("%s", (_, flaw) => {
    const flawed: MipSolver = {
      ...sound,
      createModel() {
        const model = sound.createModel();
        const solve = model.solve.bind(model);
        return Object.assign(model, { solve: (options = {}) => flaw(solve, options) });
      },
    };
    expect(() => {
      for (const { run } of CONTRACT) run(flawed);
    }).toThrow(/Expected|bound|returned/);
  });
});
