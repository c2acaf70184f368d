import { bestQuantity, type Certificate, certify, type Duals, type Relaxation } from "./duals.js";

const BISECTIONS = 50;

/**
 * The bound if stock could be cut anywhere. One price per unit of width then clears the market, and every
 * cheaper item earns the difference. It needs no solver, and is where column generation starts.
 */
export function materialBound(relaxation: Relaxation): Certificate {
  const { instance, secondStage } = relaxation;
  const { widths, stock, itemCosts, products, unitCost } = instance;
  const { curves, coupling } = secondStage;
  const worthAt = (rate: number): number[] => products.map(({ width }) => unitCost + rate * width);
  const plane: Duals["plane"] = coupling?.cut(curves.map((curve) => bestQuantity(curve, 0))) ?? {
    constant: 0,
    slopes: curves.map(() => 0),
  };

  const isShort = (rate: number): boolean => {
    const supply = widths.reduce(
      (sum, width, item) => (itemCosts[item] < rate * width ? sum + width * stock[item] : sum),
      0,
    );
    const demand = worthAt(rate).reduce(
      (sum, worth, k) => sum + products[k].width * bestQuantity(curves[k], worth + plane.slopes[k]),
      0,
    );
    return demand > supply;
  };
  // Above the dearest item and the most that a first unit saves, a higher rate changes nothing.
  let high = curves.reduce(
    (rate, { cost }, k) =>
      Math.max(rate, (cost(0) - cost(1) - plane.slopes[k] - unitCost) / products[k].width),
    0,
  );
  high = widths.reduce((rate, width, item) => Math.max(rate, itemCosts[item] / width), high);
  high = widths.reduce(
    (rate, width, item) => (stock[item] === Infinity ? Math.min(rate, itemCosts[item] / width) : rate),
    high,
  );
  let low = 0;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (isShort(middle)) low = middle;
    else high = middle;
  }

  const prices = widths.map((width, item) =>
    stock[item] === Infinity ? 0 : Math.max(0, low * width - itemCosts[item]),
  );
  return certify(relaxation, { stock: prices, setup: 0, worth: worthAt(low), plane });
}
