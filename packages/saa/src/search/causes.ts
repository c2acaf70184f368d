import { type Cause, type Instance, obstacleTo, type Problem, type SecondStage } from "@skive/core";

/** What can be told before any search: products that cannot be made, and service levels that cannot be met. */
export function findCauses(
  problem: Problem,
  instance: Instance,
  { curves }: SecondStage,
): { causes: Cause[]; infeasible: boolean } {
  const causes: Cause[] = [];
  let infeasible = false;
  for (const [k, { id, serviceLevel }] of problem.products.entries()) {
    const obstacle = obstacleTo(problem, instance, k);
    if (obstacle) causes.push(obstacle);
    const { least } = curves[k];
    if (least === 0 || (!obstacle && least < Infinity)) continue;
    infeasible = true;
    const reason =
      least === Infinity
        ? "its yield is too often too low, however many are made"
        : `it needs ${least} units`;
    causes.push({
      product: id,
      rule: "serviceLevel",
      message: `${id} cannot meet its serviceLevel of ${serviceLevel}: ${reason}.`,
    });
  }
  if (instance.maxSetups === 0) {
    causes.push({ product: null, rule: "maxSetups", message: "Nothing can be made: maxSetups is 0." });
    infeasible ||= curves.some((curve) => curve.least > 0);
  }
  return { causes, infeasible };
}
