import type { Column, MipModel, MipSolution, MipSolver, Row } from "../mip-solver.js";

export interface ContractCase {
  name: string;
  /** Throws an Error that says what the back end got wrong. */
  run(solver: MipSolver): void;
}

/** A model as plain data, with the coefficients in its rows. */
export interface Example {
  columns: Column[];
  rows: Row[];
}

/** Builds the example for a case. The model is disposed of when the case ends. */
type Build = (example: Example) => MipModel;

export function contractCase(name: string, body: (build: Build, solver: MipSolver) => void): ContractCase {
  return {
    name,
    run(solver): void {
      const models: MipModel[] = [];
      const build: Build = ({ columns, rows }) => {
        const model = solver.createModel();
        models.push(model);
        model.addColumns(columns);
        model.addRows(rows);
        return model;
      };
      try {
        body(build, solver);
      } finally {
        for (const model of models) model.dispose();
      }
    },
  };
}

export function check(holds: boolean, fault: string): asserts holds {
  if (!holds) throw new Error(fault);
}

export function checkEqual<T>(what: string, found: T, expected: T): void {
  check(found === expected, `Expected ${what} to be ${expected}, but it is ${found}.`);
}

export function checkNear(what: string, found: number | null | undefined, expected: number): void {
  const isNear = typeof found === "number" && Math.abs(found - expected) <= 1e-6 + 1e-9 * Math.abs(expected);
  check(isNear, `Expected ${what} to be ${expected}, but it is ${found}.`);
}

export function checkOptimum(solution: MipSolution, objective: number, values: number[] = []): void {
  checkEqual("status", solution.status, "optimal");
  checkEqual("stoppedBy", solution.stoppedBy, "proof");
  checkNear("objective", solution.objective, objective);
  checkNear("bound", solution.bound, objective);
  for (const [j, value] of values.entries()) checkNear(`values[${j}]`, solution.values?.[j], value);
}

export function checkNoSolution(solution: MipSolution, status: MipSolution["status"]): void {
  checkEqual("status", solution.status, status);
  checkEqual("objective", solution.objective, null);
  checkEqual("values", solution.values, null);
}

/** What must hold however the solve ended, given the true optimum. */
export function checkHonest(example: Example, solution: MipSolution, optimum: number): void {
  const { status, values, bound } = solution;
  check(bound === null || bound <= optimum + 1e-6, `The bound ${bound} is above the optimum ${optimum}.`);
  if (status === "unknown") checkNoSolution(solution, status);
  else {
    check(values !== null, `The status is ${status}, but the model has an optimum of ${optimum}.`);
    check(satisfies(example, values), `The values ${values} break the model.`);
    checkNear("objective", solution.objective, costOf(example, values));
  }
  if (status === "optimal") checkOptimum(solution, optimum);
  else check(solution.stoppedBy !== "proof", `The status is ${status}, yet stoppedBy is proof.`);
}

export function costOf({ columns }: Example, x: ArrayLike<number>): number {
  return columns.reduce((sum, { cost }, j) => sum + cost * x[j], 0);
}

export function satisfies({ columns, rows }: Example, x: ArrayLike<number>): boolean {
  const within = ({ lower, upper }: Row, value: number): boolean =>
    value >= lower - 1e-5 && value <= upper + 1e-5;
  const activity = ({ columns = [], values = [] }: Row): number =>
    columns.reduce((sum, j, at) => sum + values[at] * x[j], 0);
  return (
    columns.every((column, j) => within(column, x[j]) && (!column.integer || Number.isInteger(x[j]))) &&
    rows.every((row) => within(row, activity(row)))
  );
}
