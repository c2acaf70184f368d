import { compile, type Instance, type Target } from "../instance/instance.js";
import { enumeratePatterns } from "../patterns/enumerate.js";
import type { Problem } from "../problem/problem.js";
import type { Cause } from "../result/result.js";

/** The rule or shortage that stops even one unit of product k from being made, if one is found. */
export function obstacleTo(problem: Problem, instance: Instance, k: number): Cause | undefined {
  const { id, width, maxPieces, maxWidth } = problem.products[k];
  const target = instance.products[k];
  const cause = (rule: Cause["rule"], reason: string): Cause => ({
    product: id,
    rule,
    message: `${id} cannot be made: ${reason}.`,
  });

  if (widestUnit(instance, Infinity) < target.width) {
    const lossless = compile({ ...problem, jointLoss: 0 });
    return widestUnit(lossless, Infinity) >= lossless.products[k].width
      ? cause(
          "jointLoss",
          `with a jointLoss of ${problem.jointLoss}, all the stock together is narrower than ${width}`,
        )
      : cause("stock", `all the stock together is narrower than ${width}`);
  }
  if (widestUnit(instance, target.maxPieces) < target.width) {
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

function widestUnit({ widths, stock }: Instance, pieces: number): number {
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
