export type * from "./mip-solver.js";
