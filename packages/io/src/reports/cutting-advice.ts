import type { Problem, Product, Result } from "@skive/core";
import { isUncertain, materialUsed, measureOf } from "../wording/answer.js";
import { formatPercent } from "../wording/numbers.js";
import { byId } from "./drawing.js";
import { addTo } from "./segment-flow.js";

type Offcuts = Map<string | undefined, { width: number; count: number }[]>;

/** Below this share of the stock used, trim is not worth a word about cutting. */
const MUCH_TRIM = 0.05;

/** Why a plan of whole pieces might gain from cutting, as a sentence. Undefined when nothing shows that it would. */
export function reasonToCut(problem: Problem, result: Result): string | undefined {
  const { cutting, maxSetups, allowOversize, costs } = problem;
  const isRefused = maxSetups !== undefined || allowOversize || costs?.setupPerItem || result.saa;
  if (cutting || isRefused || result.objective === null) return undefined;

  const spare = trimsOf(problem, result);
  const share = result.trim / materialUsed(problem, result);
  const isTrimOfUse = share >= MUCH_TRIM && problem.products.some(madeFrom(problem, spare));
  for (const [n, { left }] of result.stock.entries())
    addTo(spare, problem.items[n].material, { width: problem.items[n].width, count: left ?? Infinity });
  if (shortOrders(problem, result).some(madeFrom(problem, spare)))
    return "Orders are short, and the stock that is left or trimmed off could fill more of them if it were cut.";
  return isTrimOfUse
    ? `${formatPercent(share)} of the stock used is trim, which could go into other units if it were cut off.`
    : undefined;
}

function trimsOf(problem: Problem, { setups }: Result): Offcuts {
  const productOf = byId(problem.products);
  const trims: Offcuts = new Map();
  for (const { product, repeat, trim } of setups.flatMap(({ runs }) => runs))
    addTo(trims, productOf(product).material, { width: trim, count: repeat });
  return trims;
}

/** Not those left short by choice: against an uncertain demand, or because a unit costs more than its shortage. */
function shortOrders(problem: Problem, { products }: Result): Product[] {
  if (isUncertain(problem)) return [];
  const cheapest = new Map<string | undefined, number>();
  for (const { material, cost = 0, width } of problem.items)
    cheapest.set(material, Math.min(cost / width, cheapest.get(material) ?? Infinity));
  const pays = ({ material, width, shortageCost = 0 }: Product): boolean =>
    measureOf(problem) === "material" ||
    shortageCost > (problem.costs?.production ?? 0) + width * (cheapest.get(material) ?? 0);
  return problem.products.filter((product, k) => (products[k].expectedShortage ?? 0) >= 1 && pays(product));
}

/** Whether the longest offcuts of its material reach a product's width, within its limit on pieces. */
function madeFrom({ jointLoss = 0 }: Problem, offcuts: Offcuts): (product: Product) => boolean {
  for (const own of offcuts.values()) own.sort((a, b) => b.width - a.width);
  return ({ material, width, maxPieces = Infinity }) => {
    let [reach, pieces] = [jointLoss, 0];
    for (const offcut of offcuts.get(material) ?? []) {
      if (offcut.width <= jointLoss || reach >= width) break;
      const taken = Math.min(offcut.count, maxPieces - pieces);
      reach += taken * (offcut.width - jointLoss);
      pieces += taken;
    }
    return pieces > 0 && reach >= width;
  };
}
