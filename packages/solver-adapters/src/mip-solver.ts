/** A linear or mixed-integer solver. Every model is a minimisation, and a solve blocks its thread. */
export interface MipSolver {
  readonly name: string;
  readonly capabilities: Capabilities;
  createModel(): MipModel;
}

/** What a back end really does. Options that it lacks are accepted and have no effect. */
export interface Capabilities {
  /** A re-solve starts from the last basis. */
  readonly keepsBasis: boolean;
  /** A MIP that stops early still reports the bound of its search tree. */
  readonly mipBound: boolean;
  readonly startingSolution: boolean;
  readonly nodeLimit: boolean;
}

/**
 * A model that stays in memory between solves. Call `dispose` when done with it. NaN, an index out of range or lists
 * of unequal length throw, and leave the model as it was.
 */
export interface MipModel {
  readonly columnCount: number;
  readonly rowCount: number;
  /** Returns the index of the first new row. */
  addRows(rows: readonly Row[]): number;
  /** Returns the index of the first new column. */
  addColumns(columns: readonly Column[]): number;
  /** Later columns move down to close the gaps. */
  deleteColumns(columns: readonly number[]): void;
  setColumnBounds(columns: readonly number[], lower: readonly number[], upper: readonly number[]): void;
  setRowBounds(rows: readonly number[], lower: readonly number[], upper: readonly number[]): void;
  setCosts(columns: readonly number[], costs: readonly number[]): void;
  solve(options?: MipOptions): MipSolution;
  dispose(): void;
}

/** A variable, with its coefficients in rows that already exist. Bounds may be infinite. */
export interface Column {
  cost: number;
  lower: number;
  upper: number;
  integer?: boolean;
  rows?: readonly number[];
  values?: readonly number[];
}

/** lower ≤ Σ values·columns ≤ upper, over columns that already exist. */
export interface Row {
  lower: number;
  upper: number;
  columns?: readonly number[];
  values?: readonly number[];
}

export interface MipOptions {
  /** Seconds. No limit unless given. */
  timeLimit?: number;
  /** Relative gap at which a MIP may stop. 0 unless given. */
  gap?: number;
  nodeLimit?: number;
  /** A feasible value for every column, for a MIP to start from. Nothing worse comes back. */
  start?: ArrayLike<number>;
  /** For an LP: primal suits new columns, dual suits new rows and tighter bounds. */
  simplex?: "primal" | "dual";
  /** "light" skips a MIP's costly extras, such as restarts and sub-MIP heuristics. */
  effort?: "light" | "full";
}

export interface MipSolution {
  /** Is there a solution? "optimal" is proven, not merely within the gap asked for. */
  status: "optimal" | "feasible" | "infeasible" | "unbounded" | "unknown";
  /** Why did the solve end? */
  stoppedBy: "proof" | "gap" | "time-limit" | "node-limit" | "numerical-trouble";
  objective: number | null;
  /** No solution costs less. Null when the back end knows no such value. */
  bound: number | null;
  /** One value for each column, or null with no solution. Integers come back whole. */
  values: Float64Array | null;
  /** For an optimal LP, one for each row: a column's reduced cost is cost − Σ duals·values. */
  duals: Float64Array | null;
}

/** A module that supplies a back end, so that a worker thread can load it from its URL. */
export interface SolverModule {
  loadSolver(): Promise<MipSolver>;
}
