import { outputStage } from "@skive/core/internal";
import { solveWithinGap } from "../../loop/within-gap.js";
import type { TreeNode } from "../nodes/tree-node.js";
import type { NodeSolver } from "../relaxation/node-solver.js";

/** Past these, a MIP's tolerances could hide a whole unit. */
const LARGEST_TRUSTED = { count: 1e6, value: 1e8 };
const COLUMNS = { least: 100, most: 5000 };
const WORK_PER_COLUMN = 100_000;
const WORK_PER_NODE = 100_000;

/** Settles the whole problem by a MIP, if the columns within the gap are few enough for this much work. */
export function solveByListing(nodeSolver: NodeSolver, root: TreeNode, work: number): void {
  const { context } = nodeSolver;
  const { incumbent } = context;
  const instance = { ...context.instance, stock: root.stock };
  const { solver, deadline } = context.resources;
  // A solve that only the clock could end would not repeat.
  if (!solver.capabilities.nodeLimit) return;
  if (incumbent.bound > LARGEST_TRUSTED.value || instance.stock.some((n) => n > LARGEST_TRUSTED.count))
    return;

  const pricer = nodeSolver.pricerFor(root);
  const { duals, bound } = pricer.certify(root.centre);
  const most = Math.min(COLUMNS.most, COLUMNS.least + work / WORK_PER_COLUMN);
  const leastOutput = (incumbent.value + incumbent.cutoff) / 2 - root.value;
  const mip = { instance, secondStage: outputStage(instance), leastOutput, solver, deadline };
  const solution = solveWithinGap(pricer, { duals, gap: bound - incumbent.cutoff, most }, (patterns) => {
    return { ...mip, patterns, nodeLimit: work / WORK_PER_NODE, effort: "light" };
  });
  if (solution?.lots) context.offer([...root.lots, ...solution.lots]);
  if (solution) incumbent.tightenOverBetter(root.value - solution.bound * (1 + 1e-9) + 1e-6);
}
