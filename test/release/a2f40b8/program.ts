// Written against a2f40b8, and never to be edited. It goes through every entry point, as a user's program might.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runSkive } from "@skive/cli";
import * as core from "@skive/core";
import * as io from "@skive/io";
import { SETTINGS } from "@skive/io/settings";
import { dragonfly, minimise, particleSwarm, randomKeyGenerator } from "@skive/metaheuristics";
import * as saa from "@skive/saa";
import { analyzeOnThreads, createThreadExecutor, solveOnThreads } from "@skive/saa/node";
import type { MipSolver } from "@skive/solver-adapters";
import { CONTRACT } from "@skive/solver-adapters/contract";
import { loadSolver as loadGlpk } from "@skive/solver-adapters/glpk";
import { loadSolver } from "@skive/solver-adapters/highs";
import { KeptJobs, paperStudy, runStudy, studyFromFile, threadRunner } from "@skive/studies";
import { redisRunner } from "@skive/studies/redis";

// Only 70 + 50 and 70 + 70 are minimal within two pieces. Four units at 12, and a set-up at 5, cost 53.
const problem: core.Problem = core.parseProblem({
  version: 1,
  items: [
    { id: "A", width: 70, available: 6, cost: 7 },
    { id: "B", width: 50, available: 5, cost: 5 },
  ],
  products: [{ id: "P", width: 120, demand: 4, surplusCost: 4, shortageCost: 40, maxPieces: 2 }],
  costs: { setup: 5 },
});
const LEAST_COST = 53;
const MOST_UNITS = 5;
const forOutput = { ...problem, costs: undefined, products: [{ id: "P", width: 120 }] };

// core
const instance = core.compile(problem);
const [target] = instance.products;
const mixed = core.patternOf([0, 1]);
assert.equal(core.enumeratePatterns(instance, target)?.length, 2);
assert.ok(core.isMinimal(instance, mixed, target));
const { stock, itemCosts: prices } = instance;
const bids = [{ product: 0, worth: 40, cap: 4 }];
const { quotes } = new core.Pricer(instance).cheapest({
  bids,
  prices,
  stock,
  setupCost: 0,
  setupCostPerItem: 0,
});
assert.ok(
  quotes.some(
    ({ pattern, unitPrice }) => core.patternKey(pattern) === core.patternKey(mixed) && unitPrice === 12,
  ),
);
const byHand: core.Target = { width: 12, maxWidth: Infinity, maxPieces: 2, value: 1 };
const query = { targets: [byHand], prices: Float64Array.of(0.5, 0.25), stock: Float64Array.of(6, 5) };
const { covers } = new core.CoverPricer(Float64Array.of(7, 5)).cheapest(query, 1);
assert.deepEqual(covers[0].pattern, mixed);
const runs = core.toRuns(problem, instance, [{ pattern: mixed, product: 0, repeat: 4 }]);
assert.equal(core.evaluatePlan(problem, runs).objective, LEAST_COST);
assert.equal(new core.Evaluator(problem).evaluate([{ ...runs[0], repeat: 6 }]).faults.length, 1);
assert.equal(core.demandLaw({ type: "uniform", min: 0, max: 8 }).quantile(0.25), 2);
assert.throws(() => core.parseProblem({ version: 1 }), core.InputError);

// metaheuristics
const bowl = { objective: (x: Float64Array) => (x[0] - 1) ** 2, lower: [-5], upper: [5], seed: 1 };
assert.ok((await minimise(particleSwarm(), bowl)).value < 0.01);
const patternGenerator = randomKeyGenerator(dragonfly());
const request = { instance, product: 0, stock, count: 2, known: [], random: core.randomStream(1) };
assert.ok(patternGenerator(request).patterns.length > 0);

// solver-adapters, with a back end of the program's own
const highs = await loadSolver();
const solver: MipSolver = {
  name: "own",
  capabilities: highs.capabilities,
  createModel: () => highs.createModel(),
};
CONTRACT[0].run(solver);

// saa
const stages: string[] = [];
const result = await saa.solve(problem, { solver, seed: 2, onProgress: ({ stage }) => stages.push(stage) });
assert.deepEqual([result.status, result.objective, result.solver], ["optimal", LEAST_COST, "own"]);
assert.ok(stages.length > 0);
assert.equal((await saa.solve(forOutput, { solver: await loadGlpk() })).objective, MOST_UNITS);
const twoPhase = { replications: 2, sampleSize: 5, referenceSize: 10 };
const executor: saa.Executor = { run: async (task) => saa.runTask(structuredClone(task), solver) };
const papers = await saa.solve(problem, {
  solver,
  method: "two-phase",
  twoPhase,
  patternGenerator,
  executor,
});
assert.equal(papers.objective, LEAST_COST);
assert.equal(
  (await saa.solve(problem, { solver, risk: { level: 0.9, weight: 0.5 } })).risk?.cvar,
  LEAST_COST,
);
assert.deepEqual((await saa.meetTargets(problem, { solver, targets: [4] })).lack, [0]);
assert.equal((await saa.analyze(problem, { solver, result })).stoppedBy, "finished");
assert.match((await saa.exportModel(problem, { solver, format: "lp" })).text, /Minimize/i);
assert.equal(saa.costSpread(problem, runs)?.mean, LEAST_COST);
assert.equal(saa.costCurves(problem, runs)[0].made, 4);
assert.deepEqual(saa.parseSettings({ gap: 0.01 }), { gap: 0.01 });

// saa/node
const threads = { solverUrl: import.meta.resolve("@skive/solver-adapters/highs"), threads: 2 };
assert.equal((await solveOnThreads(Promise.resolve(problem), threads)).objective, LEAST_COST);
assert.equal((await analyzeOnThreads(problem, { ...threads, result })).plan.objective, LEAST_COST);
const pool = createThreadExecutor(threads);
assert.equal(
  (await saa.solve(problem, { solver, method: "two-phase", twoPhase, executor: pool })).objective,
  LEAST_COST,
);
await pool.close();

// io
for (const format of io.PROBLEM_FORMATS) {
  const file = { name: `problem.${format}`, bytes: await io.writeProblem(problem, format) };
  assert.deepEqual((await io.readProblem(file)).problem, problem);
  writeFileSync(file.name, file.bytes);
}
const tables: io.ProblemTables = {
  items: [{ width: "70" }],
  products: [{ width: "120" }],
  history: [],
  settings: {},
};
assert.equal(io.problemFromTables(tables).problem.items[0].width, 70);
assert.equal((await io.readTable("Width,Quantity\n70,6\n", "items")).rows[0].available, "6");
assert.match(io.resultText(problem, result), /53/);
assert.equal(io.drawSetups(problem, result)[0].segments.length, 2);
assert.equal(SETTINGS.setupCost.value, "cost");
assert.equal(createRequire(import.meta.url)("@skive/io/problem.schema.json").type, "object");

// studies
const runner = threadRunner(1);
const study = await studyFromFile({ problems: [problem], seeds: [1, 2] });
const { rows } = await runStudy(study, { runner, kept: new KeptJobs("kept") });
await runner.close();
assert.deepEqual(
  rows.map(({ objective }) => objective),
  [LEAST_COST, LEAST_COST],
);
assert.equal(paperStudy("step-size", { quick: true }).trials[0].job.problem.items.length, 50);
await assert.rejects(redisRunner("not an address"), core.InputError);

// cli
assert.equal(
  await runSkive(["solve", "problem.yaml", "--setup-cost", "6", "--threads", "1", "--out", "plan.json"]),
  0,
);
assert.equal(JSON.parse(readFileSync("plan.json", "utf8")).objective, LEAST_COST + 1);
assert.equal(await runSkive(["evaluate", "problem.xlsx", "plan.json", "--max-pieces", "1"]), 2);

console.log("Every entry point works.");
