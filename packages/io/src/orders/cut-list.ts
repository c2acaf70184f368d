import { type Item, type Problem, type Product, productOutlooks } from "@skive/core";
import { byMaterial } from "@skive/core/internal";

/** A merchant sells a material in few lengths. A rack of offcuts has many. */
const MOST_LENGTHS_SOLD = 3;

/** Whether a stock with no quantities is a list of lengths on sale, and not one of single pieces. */
export function areBarsToBuy(problem: Problem): boolean {
  const groups = byMaterial(problem.items, (item) => item.material);
  const isPriceList = (items: Item[]): boolean =>
    items.length <= MOST_LENGTHS_SOLD &&
    items.every(({ available }) => available === 1) &&
    new Set(items.map(({ width }) => width)).size === items.length;
  const orders = ordersOf(problem);
  const isTooLittle = (items: Item[]): boolean =>
    sum(items, ({ width }) => width) <
    sum(orders, ({ product, units }) => (product.material === items[0].material ? units * product.width : 0));
  return groups.every(isPriceList) && groups.some(isTooLittle);
}

/**
 * Where nothing is said of joints, forbids them in each order that can do without, and returns those. An order
 * cannot if no piece is long enough, or if the long pieces are too few and there are shorter ones to join.
 */
export function keepWhole(problem: Problem): Product[] {
  if (speaksOfJoints(problem)) return [];
  const { kerf = 0, endLoss = 0 } = problem.cutting ?? {};
  const whole = byMaterial(ordersOf(problem), ({ product }) => product.material).flatMap((orders) => {
    const stock = problem.items.filter(
      ({ material, available }) => material === orders[0].product.material && available !== 0,
    );
    const holds = (item: Item, { width }: Product): number =>
      Math.floor((item.width - endLoss + kerf) / (width + kerf) + 1e-9);
    const fitting = orders.filter(({ product }) => stock.some((item) => holds(item, product) > 0));
    return fitting.flatMap(({ product }) => {
      const long = stock.filter((item) => holds(item, product) > 0);
      const rivals = fitting.filter((other) => other.product.width >= product.width);
      const inStock = (size: (item: Item) => number): number =>
        sum(long, (item) => size(item) * (item.available ?? Infinity));
      const isEnough =
        inStock((item) => holds(item, product)) >= sum(rivals, ({ units }) => units) &&
        inStock(({ width }) => width) >= sum(rivals, (order) => order.units * order.product.width);
      return isEnough || long.length === stock.length ? product : [];
    });
  });
  for (const product of whole) product.maxPieces = 1;
  return whole;
}

export function allowsJoints({ products }: Problem): boolean {
  return products.some(({ maxPieces }) => maxPieces !== 1);
}

function speaksOfJoints({ jointLoss, cutting, costs, products }: Problem): boolean {
  return (
    (jointLoss ?? cutting?.minSegment ?? costs?.joint) !== undefined ||
    products.some(({ maxPieces, noJointZones }) => maxPieces !== undefined || noJointZones)
  );
}

function ordersOf(problem: Problem): { product: Product; units: number }[] {
  return productOutlooks(problem).map(({ expectedDemand }, k) => {
    const product = problem.products[k];
    return { product, units: Math.max(0, expectedDemand - (product.onHand ?? 0)) };
  });
}

function sum<T>(list: readonly T[], size: (each: T) => number): number {
  return list.reduce((total, each) => total + size(each), 0);
}
