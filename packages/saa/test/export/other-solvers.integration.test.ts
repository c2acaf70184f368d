import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadSolver } from "@skive/solver-adapters/highs";
import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { bruteForce } from "../../../core/test/oracle/brute-force.js";
import { leastCostProblems, maxOutputProblems, runs } from "../../../core/test/oracle/small-problems.js";
import { exportModel, solve } from "../../src/index.js";
import { byDefinition, tableProblems } from "../analysis/by-definition.js";

const solver = await loadSolver();
const folder = mkdtempSync(join(tmpdir(), "skive-"));
afterAll(() => rmSync(folder, { recursive: true }));
const answer = join(folder, "answer.txt");

/** Each gives the optimum of a file, or null when it is infeasible. */
const PROGRAMS = {
  cbc(file) {
    execFileSync("cbc", [file, "solve", "solution", answer]);
    const [, status, value] = /^(.*) - objective value\s+(\S+)/.exec(readFileSync(answer, "utf8"));
    expect(status).toMatch(/^Optimal|infeasible/i);
    return status === "Optimal" ? Number(value) : null;
  },
  glpsol(file) {
    execFileSync("glpsol", [file.endsWith(".lp") ? "--lp" : "--freemps", file, "--write", answer]);
    const [, status, value] = /^s mip \d+ \d+ (\w) (\S+)/m.exec(readFileSync(answer, "utf8"));
    expect(status).toMatch(/[on]/);
    return status === "o" ? Number(value) : null;
  },
};

describe.each([
  ["cbc", "lp"],
  ["cbc", "mps"],
  ["glpsol", "lp"],
  ["glpsol", "mps"],
])("%s on the %s file", (program, format) => {
  async function optimum(problem, options = {}) {
    const file = join(folder, `model.${format}`);
    writeFileSync(file, (await exportModel(problem, { solver, format, ...options })).text);
    rmSync(answer, { force: true });
    return PROGRAMS[program](file);
  }
  const near = (value) => (value === null ? null : expect.closeTo(value, 3));

  it("finds the least expected cost", async () => {
    const agrees = fc.asyncProperty(leastCostProblems(), async (problem) => {
      expect(await optimum(problem)).toEqual(near(bruteForce(problem)));
    });
    await fc.assert(agrees, runs(60));
  });

  it("finds the most output", async () => {
    const agrees = fc.asyncProperty(maxOutputProblems(), async (problem) => {
      expect(await optimum(problem)).toEqual(near((format === "mps" ? -1 : 1) * bruteForce(problem)));
    });
    await fc.assert(agrees, runs(30));
  });

  it("finds the optimum of the extensive form, with and without CVaR", async () => {
    const risk = { level: 0.8, weight: 0.6 };
    const agrees = fc.asyncProperty(tableProblems, async (problem) => {
      const truth = byDefinition(problem);
      expect(await optimum(problem, { form: "extensive" })).toEqual(near(truth.best));
      expect(await optimum(problem, { risk })).toEqual(near(truth.bestMix(risk)));
    });
    await fc.assert(agrees, runs(20));
  });

  it("matches our own plan from a generated pool", async () => {
    const problem = {
      version: 1,
      items: Array.from({ length: 30 }, (_, i) => ({
        id: `é ${i}\n`,
        width: 10 + i,
        available: 9,
        cost: 9 + i,
      })),
      products: [{ id: "End", width: 300, demand: { type: "poisson", mean: 2 }, shortageCost: 900 }],
      costs: { setup: 20 },
    };
    const { objective, bound } = await solve(problem, { solver });
    const found = await optimum(problem, { gap: 0 });
    expect(found).toBeLessThanOrEqual(objective + 1e-4);
    expect(found).toBeGreaterThanOrEqual(bound - 1e-4);
  });
});
