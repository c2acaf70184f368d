import type { Relaxation } from "../relaxation/relaxation.js";
import { roundedDown } from "../relaxation/rounding.js";
import { type Subproblem, targetsFor } from "../relaxation/subproblem.js";
import { secondsUntil } from "../work.js";

/** Past these, a MIP's tolerances could hide a whole unit. */
const LARGEST_TRUSTED = { count: 1e6, value: 1e8 };
const COVERS = { least: 100, most: 5000 };
const WORK_PER_COVER = 100_000;
const WORK_PER_NODE = 100_000;

/**
 * A plan falls short of the root's bound by at least the reduced cost of each cover in it, so a better plan than
 * the best holds only covers within that gap. When those are few, this lists them and hands them to the MIP solver.
 */
export function solveByListing(relaxation: Relaxation, root: Subproblem, work: number): void {
  const { instance, standing, pricer, means } = relaxation;
  const { stock, products } = instance;
  // A solve that only the clock could end would not repeat.
  if (!means.solver.capabilities.nodeLimit) return;
  if (standing.bound > LARGEST_TRUSTED.value || stock.some((count) => count > LARGEST_TRUSTED.count)) return;

  const targets = targetsFor(instance, root, standing.aim);
  const gap = relaxation.boundAt(root, targets, root.centre) - standing.aim;
  const query = relaxation.queryAt(root, targets, root.centre);
  const widened = query.targets.map((target) => ({ ...target, value: (target.value + gap) * (1 + 1e-9) }));
  const covers = pricer.all(
    { ...query, targets: widened },
    Math.min(COVERS.most, COVERS.least + work / WORK_PER_COVER),
  );
  if (!covers) return;

  const model = means.solver.createModel();
  try {
    // Whole totals for the products give the solver far better branches than single covers do.
    const valueRow = stock.length + products.length;
    model.addRows([
      ...Array.from(stock, (upper) => ({ lower: -Infinity, upper })),
      ...products.map(() => ({ lower: 0, upper: Infinity })),
      { lower: standing.aim - (standing.aim - standing.value) / 2, upper: Infinity },
    ]);
    const whole = { lower: 0, upper: Infinity, integer: true };
    model.addColumns([
      ...covers.map(({ pattern, product }) => ({
        ...whole,
        cost: 0,
        rows: [...pattern.items, stock.length + product],
        values: [...pattern.counts, 1],
      })),
      ...products.map(({ value }, k) => ({
        ...whole,
        cost: -value,
        rows: [stock.length + k, valueRow],
        values: [-1, value],
      })),
    ]);
    const { status, values, bound } = model.solve({
      nodeLimit: work / WORK_PER_NODE,
      timeLimit: secondsUntil(means.deadline),
      effort: "light",
    });
    if (status === "infeasible") standing.limit(standing.value);
    if (values)
      standing.offer(
        roundedDown(
          covers.map((cover, n) => ({ ...cover, repeat: values[n] })),
          stock,
        ),
      );
    if (bound !== null) standing.limit(-bound + 1e-6 + 1e-9 * Math.abs(bound));
  } finally {
    model.dispose();
  }
}
