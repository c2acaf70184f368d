import { evaluatePlan, type Problem, type Result } from "@skive/core";
import { runCommand } from "../command.js";
import { type Target, table } from "../measure.js";
import { looseStock, plant } from "./problems.js";

const LIMIT_SECONDS = 3;

const PROBLEMS: Record<string, Problem> = {
  "plant-500x20": plant(500, 20, 150),
  "plant-10000x200": plant(10_000, 200, 150),
  "loose-3000": looseStock(3000),
};
const METHODS = [
  ["--method", "column-generation"],
  ["--method", "two-phase"],
  // One solver call on this form can outlast the whole limit.
  ["--form", "extensive", "--sample-size", "2000"],
];

/** Times the whole command from outside, on problems too large to finish. */
export function measureOvershoot(only = /./): Target[] {
  const problems = Object.entries(PROBLEMS).filter(([name]) => only.test(name));
  if (problems.length === 0) return [];
  const row = table("problem", "flags", "solver", "stopped by", "objective", `seconds past ${LIMIT_SECONDS}`);
  const overshoots: number[] = [];
  for (const [name, problem] of problems) {
    for (const method of METHODS) {
      for (const solver of ["highs", "glpk"]) {
        const { result, seconds } = solve(problem, [...method, "--solver", solver]);
        const { faults } = evaluatePlan(problem, result.runs);
        if (faults.length > 0 || result.stoppedBy === "fault")
          throw new Error(`${name} failed. ${faults.join(" ")}`);
        overshoots.push(seconds - LIMIT_SECONDS);
        const objective = result.objective?.toFixed(0) ?? "none";
        row(
          name,
          method.join(" "),
          solver,
          result.stoppedBy,
          objective,
          (seconds - LIMIT_SECONDS).toFixed(2),
        );
      }
    }
  }
  const worst = Math.max(...overshoots);
  return [
    {
      claim: "the time limit holds to a second",
      measured: `${worst.toFixed(2)} s past at worst`,
      met: worst <= 1,
    },
  ];
}

function solve(problem: Problem, flags: string[]): { result: Result; seconds: number } {
  const args = ["solve", "-", "--json", "--time-limit", String(LIMIT_SECONDS), ...flags];
  const { status, stdout, stderr, seconds } = runCommand(args, JSON.stringify(problem));
  if (status !== 0) throw new Error(`skive ended with status ${status}. ${stderr}`);
  return { result: JSON.parse(stdout), seconds };
}
