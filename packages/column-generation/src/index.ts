export { type ColumnGenerationOptions, solveByColumnGeneration } from "./solve.js";
