import type { GLPK, LP } from "glpk.js/node";
import type { Bounds, Program } from "./program.js";

/** GLPK counts its limit in milliseconds, in 32 bits. */
const LONGEST_LIMIT_SECONDS = 2e6;
/** A coefficient below both of these, the second as a share of its row's largest, is rounding error. */
const NOISE = { absolute: 1e-9, relative: 1e-12 };

export interface CallOptions {
  /** As a `performance.now()` value. */
  deadline: number;
  presolve: boolean;
  gap?: number;
}

/** What GLPK said, not yet verified. */
export interface Answer {
  status: number;
  values: Float64Array;
  duals: Float64Array;
}

export function callGlpk(glpk: GLPK, program: Program, { deadline, presolve, gap = 0 }: CallOptions): Answer {
  const seconds = Math.max(0, Math.ceil(deadline - performance.now())) / 1000;
  const { status, vars, dual } = glpk.solve(describe(glpk, program), {
    msglev: glpk.GLP_MSG_OFF,
    presol: presolve,
    mipgap: Math.min(gap, 0.999),
    ...(seconds < LONGEST_LIMIT_SECONDS && { tmlim: seconds }),
  }).result;
  return {
    status,
    values: new Float64Array(program.columns.map((_, j) => vars[j])),
    duals: new Float64Array(program.rows.map((_, i) => dual?.[i] ?? 0)),
  };
}

/** Rows and columns are named by their indices. */
function describe(glpk: GLPK, { rows, columns }: Program): LP {
  const names = columns.map((_, j) => String(j));
  const subjectTo: LP["subjectTo"] = rows.map((row, i) => ({
    name: String(i),
    vars: [],
    bnds: typedBounds(glpk, row),
  }));
  columns.forEach(({ entries }, j) => {
    entries.indices.forEach((row, at) => {
      subjectTo[row].vars.push({ name: names[j], coef: entries.values[at] });
    });
  });
  for (const row of subjectTo) row.vars = withoutNoise(row.vars);
  return {
    name: "model",
    objective: {
      direction: glpk.GLP_MIN,
      name: "cost",
      vars: columns.map(({ cost }, j) => ({ name: names[j], coef: cost })),
    },
    subjectTo,
    bounds: columns.map((column, j) => ({ name: names[j], ...typedBounds(glpk, column) })),
    generals: names.filter((_, j) => columns[j].integer),
  };
}

/** Scaling blows such a coefficient up, and presolve then calls a feasible model infeasible. */
function withoutNoise<Term extends { coef: number }>(terms: Term[]): Term[] {
  const largest = terms.reduce((most, { coef }) => Math.max(most, Math.abs(coef)), 0);
  const noise = Math.min(NOISE.absolute, NOISE.relative * largest);
  return terms.filter(({ coef }) => Math.abs(coef) > noise);
}

/** An infinite side must be left out by the type of the bound: passed as a number, it gives wrong optima. */
function typedBounds(glpk: GLPK, { lower, upper }: Bounds): { type: number; lb: number; ub: number } {
  if (lower === -Infinity && upper === Infinity) return { type: glpk.GLP_FR, lb: 0, ub: 0 };
  if (lower === -Infinity) return { type: glpk.GLP_UP, lb: 0, ub: upper };
  if (upper === Infinity) return { type: glpk.GLP_LO, lb: lower, ub: 0 };
  return { type: lower === upper ? glpk.GLP_FX : glpk.GLP_DB, lb: lower, ub: upper };
}
