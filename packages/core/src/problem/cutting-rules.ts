import { InputError, type InputIssue } from "../input/input-error.js";
import { LIMITS } from "./limits.js";
import type { Problem } from "./problem.js";

type Path = InputIssue["path"];

/** The fields that need cutting or rule it out, and the limits that come with it. */
export function* cuttingInconsistencies(problem: Problem): Generator<InputIssue> {
  const { cutting, costs = {}, products, items } = problem;
  if (!cutting) {
    yield* refused("needs cutting", 'Add "cutting": {} to the problem, or leave this out.', [
      [["costs", "cut"], costs.cut],
      [["costs", "cutSetup"], costs.cutSetup],
      ...products.map(({ noJointZones }, k): [Path, unknown] => [
        ["products", k, "noJointZones"],
        noJointZones,
      ]),
    ]);
    return;
  }
  yield* refused("does not work with cutting", "Leave it out, or plan without cutting.", [
    [["maxSetups"], problem.maxSetups],
    [["allowOversize"], problem.allowOversize || undefined],
    [["costs", "setupPerItem"], costs.setupPerItem || undefined],
  ]);

  const widest = new Map<string | undefined, number>();
  for (const { material, width } of items) widest.set(material, Math.max(width, widest.get(material) ?? 0));
  const { segmentsPerBar, segmentsPerUnit } = LIMITS.cutting;
  for (const [k, { width, material, noJointZones = [] }] of products.entries()) {
    for (const [n, zone] of noJointZones.entries()) {
      if (zone[1] >= zone[0]) continue;
      yield {
        path: ["products", k, "noJointZones", n],
        value: zone,
        message: "ends before it starts",
        remedy: "Swap the two.",
      };
    }
    const bar = widest.get(material) ?? width;
    const fault = {
      path: ["products", k, "width"],
      value: width,
      remedy: "Check that stock and orders are in the same unit.",
    };
    if (bar > segmentsPerBar * width)
      yield {
        ...fault,
        message: `fits a piece of ${bar} more than ${segmentsPerBar.toLocaleString("en-US")} times, which is the limit`,
      };
    if (width > segmentsPerUnit * bar)
      yield {
        ...fault,
        message: `would take over ${segmentsPerUnit.toLocaleString("en-US")} pieces of ${bar}, which is the limit`,
      };
  }
}

function refused(message: string, remedy: string, fields: [Path, unknown][]): InputIssue[] {
  return fields.flatMap(([path, value]) => (value === undefined ? [] : [{ path, value, message, remedy }]));
}

/** For a feature that knows only whole pieces, and must not pass over cutting in silence. */
export function refuseCutting(problem: Problem, feature: string): void {
  if (!problem.cutting) return;
  const remedy = "Leave cutting out, or solve the problem in the usual way.";
  throw new InputError([{ path: ["cutting"], message: `does not work with ${feature}`, remedy }]);
}
