import type { Model, OptionValue } from "highs";
import type { MipOptions, MipSolution } from "../mip-solver.js";
import { isProven, noSolution, optimalSolution, unproven } from "../model/solutions.js";

const STATUS = { optimal: 7, infeasible: 8, undecided: 9, unbounded: 10, timeLimit: 13, nodeLimit: 16 };
const CONCLUSIVE = [STATUS.optimal, STATUS.infeasible, STATUS.unbounded, STATUS.timeLimit, STATUS.nodeLimit];
const SIMPLEX = { dual: 1, primal: 4 };
const HAS_FEASIBLE_SOLUTION = 2;

/** HiGHS refuses infinite limits. */
const NO_LIMIT = 2 ** 31 - 1;

/** How far from whole an integer may be: HiGHS's default, and the least that it accepts. */
const TOLERANCE = { usual: 1e-6, least: 1e-10 };

/** Left as they are, a bound or cost from 1e20 counts as infinite, and a coefficient from 1e15 is refused. */
const LIMITS_OF_SIZE = ["infinite_bound", "infinite_cost", "large_matrix_value"];

const COSTLY_EXTRAS = [
  "mip_allow_restart",
  "mip_detect_symmetry",
  "mip_heuristic_run_feasibility_jump",
  "mip_heuristic_run_rins",
  "mip_heuristic_run_rens",
  "mip_heuristic_run_root_reduced_cost",
];

/** Sets a model's options, runs it and reads the answer. */
export class HighsRunner {
  readonly #model: Model;
  readonly #options = new Map<string, OptionValue>();

  constructor(model: Model) {
    this.#model = model;
    this.#set("output_flag", false);
    for (const limit of LIMITS_OF_SIZE) this.#set(limit, Number.MAX_VALUE);
  }

  solveLp({ timeLimit = Infinity, simplex = "dual" }: MipOptions): MipSolution {
    const deadline = performance.now() + timeLimit * 1000;
    this.#set("presolve", "off");
    this.#set("simplex_strategy", SIMPLEX[simplex]);
    let status = this.#run(timeLimit);
    if (!CONCLUSIVE.includes(status)) {
      // A basis can go bad after many changes, and a fresh start usually cures it.
      this.#model.clearSolver();
      this.#set("presolve", "on");
      this.#set("simplex_strategy", SIMPLEX.dual);
      status = this.#run((deadline - performance.now()) / 1000);
    }
    if (status !== STATUS.optimal) return failure(status, null);
    const { colValue, rowDual } = this.#model.getSolution();
    return optimalSolution(this.#model.getObjectiveValue(), colValue, rowDual);
  }

  solveMip(
    options: MipOptions,
    isInteger: readonly boolean[],
    bigM: number,
    presolve: "choose" | "off",
  ): MipSolution {
    const { timeLimit = Infinity, gap = 0, nodeLimit = Infinity, effort = "full", start } = options;
    const deadline = performance.now() + timeLimit * 1000;
    this.#set("simplex_strategy", SIMPLEX.dual);
    this.#set("mip_rel_gap", gap);
    this.#set("mip_max_nodes", Math.min(Math.ceil(nodeLimit), NO_LIMIT));
    for (const extra of COSTLY_EXTRAS) this.#set(extra, effort === "full");
    // A switch that is all but 0 must not let a whole unit through, or HiGHS proves false optima.
    const tolerance = Math.min(0.1 / bigM, TOLERANCE.usual);
    this.#set("mip_feasibility_tolerance", Math.max(tolerance, TOLERANCE.least));

    const attempt = (presolving: string): number => {
      this.#set("presolve", presolving);
      // Otherwise the last solution would be a hidden start, and the answer would depend on history.
      this.#model.clearSolver();
      if (start) this.#model.setSolution({ colValue: Float64Array.from(start) });
      return this.#run((deadline - performance.now()) / 1000);
    };
    const status = attempt(presolve);
    const solution = this.#mipSolution(CONCLUSIVE.includes(status) ? status : attempt("off"), isInteger);
    return tolerance >= TOLERANCE.least ? solution : unproven(solution);
  }

  #mipSolution(status: number, isInteger: readonly boolean[]): MipSolution {
    const { info } = this.#model;
    if (![STATUS.optimal, STATUS.timeLimit, STATUS.nodeLimit].includes(status)) return failure(status, null);
    const treeBound = Number(info.get("mip_dual_bound"));
    const bound = Number.isFinite(treeBound) ? treeBound : null;
    if (info.get("primal_solution_status") !== HAS_FEASIBLE_SOLUTION) return failure(status, bound);

    const objective = this.#model.getObjectiveValue();
    const values = this.#model.getSolution().colValue.map((x, j) => (isInteger[j] ? Math.round(x) + 0 : x));
    const proven = bound !== null && isProven(objective, bound);
    return {
      status: proven ? "optimal" : "feasible",
      stoppedBy: proven ? "proof" : status === STATUS.optimal ? "gap" : stopOf(status),
      objective,
      bound: bound === null ? null : Math.min(bound, objective),
      values,
      duals: null,
    };
  }

  #run(seconds: number): number {
    this.#set("time_limit", Math.max(0, Math.min(seconds, NO_LIMIT)));
    // The limit counts every run of the model unless its clocks are reset.
    this.#model.raw.zeroAllClocks();
    this.#model.raw.run();
    return this.#model.raw.getModelStatus();
  }

  /** Setting an option can cost as much as a small re-solve, so only changes are sent. */
  #set(name: string, value: OptionValue): void {
    if (this.#options.get(name) === value) return;
    this.#model.options.set(name, value);
    this.#options.set(name, value);
  }
}

function failure(status: number, bound: number | null): MipSolution {
  if (status === STATUS.infeasible) return noSolution("infeasible");
  // Without presolve, a model stays undecided only when its relaxation is unbounded.
  if (status === STATUS.unbounded || status === STATUS.undecided) return noSolution("unbounded");
  return noSolution("unknown", stopOf(status), bound);
}

function stopOf(status: number): MipSolution["stoppedBy"] {
  if (status === STATUS.timeLimit) return "time-limit";
  return status === STATUS.nodeLimit ? "node-limit" : "numerical-trouble";
}
