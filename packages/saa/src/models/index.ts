export { compactModel } from "./compact-model.js";
export { type CompactProgram, secondsUntil, withCompactProgram } from "./compact-program.js";
export { extensiveModel, type Scenarios, solveExtensive } from "./extensive-form.js";
export { buildFirstStage, type FirstStage, type Pool, type Range, type SetupColumns } from "./first-stage.js";
export type { LinearModel, NamedColumn, NamedRow } from "./linear-model.js";
export { lotsOf, valuesOf } from "./plan-values.js";
export {
  type PoolLimits,
  type PoolProblem,
  type PoolSolution,
  planCost,
  poolSolution,
  solvePool,
} from "./solve-pool.js";
