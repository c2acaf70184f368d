import {
  Evaluator,
  type Item,
  leastPassing,
  type Outlook,
  type Problem,
  type Product,
  type Run,
} from "@skive/core";
import { minOf, recourseCost, refuseCutting } from "@skive/core/internal";

/** What making more or fewer of one product would cost, with no regard to stock or set-ups. */
export interface ProductCostCurve {
  id: string;
  /** The plan's own quantity, which is among the points. */
  made: number;
  /** Material, production and joints: the plan's mean for a unit, or an estimate when it makes none. */
  unitCost: number;
  /** `cost` is made × unitCost + the expected cost of surplus and shortage. */
  points: { made: number; cost: number; chanceOfMeetingDemand: number }[];
}

const STEPS = 40;
/** Beyond any quantity that a problem within the limits can call for. */
const MOST_UNITS = 1e12;

/** Each product's expected cost against its quantity, around a plan. None for max output. */
export function costCurves(problem: Problem, runs: readonly Run[]): ProductCostCurve[] {
  refuseCutting(problem, "cost curves");
  const unitCosts = meanUnitCosts(problem, runs);
  return new Evaluator(problem).outlooks.map((outlook, k) => {
    const product = problem.products[k];
    const { id } = product;
    const made = runs.reduce((sum, run) => sum + (run.product === id ? run.repeat : 0), 0);
    const points = quantitiesAround(made, outlook).map((units) => ({
      made: units,
      cost: units * unitCosts[k] + recourseCost(product, outlook, units),
      chanceOfMeetingDemand: outlook.chanceOfMeetingDemand(units),
    }));
    return { id, made, unitCost: unitCosts[k], points };
  });
}

/** The `unitCost` of each product's curve. */
export function meanUnitCosts(problem: Problem, runs: readonly Run[]): number[] {
  const { production = 0, joint = 0 } = problem.costs ?? {};
  const pieceCosts = new Map(problem.items.map(({ id, cost = 0 }) => [id, cost + joint]));
  const piecesCost = ({ pieces }: Run): number =>
    pieces.reduce((sum, { item, count }) => sum + count * (pieceCosts.get(item) ?? 0), 0);
  const leastPiecesCost = ({ width, material }: Product): number => {
    const items = problem.items.filter((item) => item.material === material);
    const costOf = (item: Item): number => Math.max(1, width / item.width) * ((item.cost ?? 0) + joint);
    return items.length > 0 ? minOf(items, costOf) : joint;
  };

  return problem.products.map((product) => {
    const own = runs.filter((run) => run.product === product.id);
    const made = own.reduce((sum, run) => sum + run.repeat, 0);
    const spent = own.reduce((sum, run) => sum + run.repeat * piecesCost(run), 0);
    return production - joint + (made > 0 ? spent / made : leastPiecesCost(product));
  });
}

/** Takes in the plan's quantity and the stretch over which demand goes from seldom met to nearly always. */
function quantitiesAround(made: number, outlook: Outlook): number[] {
  const bestChance = outlook.chanceOfMeetingDemand(MOST_UNITS);
  const reaching = (share: number): number =>
    leastPassing(0, MOST_UNITS, (units) => outlook.chanceOfMeetingDemand(units) >= share * bestChance);
  const [low, high] = [Math.min(made, reaching(0.02)), Math.max(made, reaching(0.98))];
  const margin = Math.max(3, Math.ceil(0.15 * (high - low)), Math.ceil(0.03 * high));
  const [from, to] = [Math.max(0, low - margin), high + margin];
  const grid = Array.from({ length: STEPS + 1 }, (_, n) => Math.round(from + ((to - from) * n) / STEPS));
  return [...new Set([...grid, made])].sort((a, b) => a - b);
}
