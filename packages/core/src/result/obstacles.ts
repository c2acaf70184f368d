import { compile, type Instance, type Target } from "../instance/instance.js";
import { stockFor } from "../instance/materials.js";
import { enumeratePatterns } from "../patterns/enumerate.js";
import type { Problem } from "../problem/problem.js";
import type { Cause } from "./result.js";

/** The rule or shortage that stops even one unit of product k from being made, if one is found. */
export function obstacleTo(problem: Problem, instance: Instance, k: number): Cause | undefined {
  const { id, width, material, maxPieces, maxWidth } = problem.products[k];
  const target = instance.products[k];
  const cause = (rule: Cause["rule"], reason: string): Cause => ({
    product: id,
    rule,
    message: `${id} cannot be made: ${reason}.`,
  });

  if (widestUnit(instance, target, Infinity) < target.width) {
    const ofMaterial = material === undefined ? "with no material" : `of ${material}`;
    const isMixed = problem.items.some((item) => item.material !== material);
    if (isMixed && !problem.items.some((item) => item.material === material && item.available !== 0))
      return cause("stock", `there is no stock ${ofMaterial}`);
    const stock = isMixed ? `all the stock ${ofMaterial}` : "all the stock";
    const lossless = compile({ ...problem, jointLoss: 0 });
    return widestUnit(lossless, lossless.products[k], Infinity) >= lossless.products[k].width
      ? cause(
          "jointLoss",
          `with a jointLoss of ${problem.jointLoss}, ${stock} together is narrower than ${width}`,
        )
      : cause("stock", `${stock} together is narrower than ${width}`);
  }
  if (widestUnit(instance, target, target.maxPieces) < target.width) {
    return cause(
      "maxPieces",
      `maxPieces is ${maxPieces}, and that many of the widest pieces do not reach ${width}`,
    );
  }
  if (maxWidth !== undefined && hasNoPattern(instance, target)) {
    const limit = maxPieces === undefined ? "" : `, within its maxPieces of ${maxPieces}`;
    return cause(
      "maxWidth",
      `no pieces in stock join to between ${width} and its maxWidth of ${maxWidth}${limit}`,
    );
  }
  return undefined;
}

function widestUnit(instance: Instance, target: Target, pieces: number): number {
  const { widths } = instance;
  const stock = stockFor(instance, target);
  let width = 0;
  let left = pieces;
  for (let item = 0; item < widths.length && left > 0 && width < Infinity; item++) {
    const taken = Math.min(left, stock[item]);
    width += taken * widths[item];
    left -= taken;
  }
  return width;
}

function hasNoPattern(instance: Instance, target: Target): boolean {
  return target.maxWidth < target.width || enumeratePatterns(instance, target, { limit: 500 })?.length === 0;
}
