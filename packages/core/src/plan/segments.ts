import { minOf, sumOf } from "../arithmetic/lists.js";
import { fromMillionths, isExactWidth, toMillionths } from "../problem/exact-width.js";
import { LIMITS } from "../problem/limits.js";
import { goalOf, type Problem, type Product } from "../problem/problem.js";
import type { Cut, CuttingFigures, Run } from "./plan.js";
import { sizeFaults, type Tally } from "./tally.js";

/** How many more segments of one material and width are cut than joined. */
type Balance = Map<string | undefined, Map<number, number>>;

const NOT_WIDTHS = `needs segments that are each above 0, with at most ${LIMITS.decimalPlaces} decimal places`;

/** Counts and checks a plan that cuts its stock into segments, and joins those. */
export function tallySegments(tally: Tally, runs: readonly Run[], cuts: readonly Cut[]): CuttingFigures {
  const { problem } = tally;
  const balance: Balance = new Map();
  const loss = toMillionths(problem.jointLoss ?? 0);
  tally.addEach("Run", runs, ({ product: id, repeat, segments = [] }) => {
    const k = tally.productIndex.get(id);
    if (k === undefined) return [`makes ${id}, which is not a product`];
    if (!areWidths(segments)) return [NOT_WIDTHS];
    const product = problem.products[k];
    const joints = segments.length - 1;
    const width = sumOf(segments, toMillionths) - loss * joints;
    const key = joints > 0 ? JSON.stringify([product.material, segments]) : undefined;
    tally.addUnits(k, repeat, { width, joints, key }, { pieces: [], segments });
    book(balance, product.material, segments, -repeat);
    const exact = { ...product, maxWidth: product.maxWidth ?? product.width };
    return [...sizeFaults(exact, width, segments.length), ...jointFaults(problem, product, segments)];
  });
  const figures = tallyCuts(tally, cuts, balance);

  for (const [material, widths] of balance) {
    for (const [width, spare] of widths) {
      const segments = `segments of ${width}${material === undefined ? "" : ` in ${material}`}`;
      if (spare !== 0)
        tally.faults.push(
          `The plan cuts ${Math.abs(spare)} ${spare > 0 ? "more" : "fewer"} ${segments} than it joins.`,
        );
    }
  }
  return figures;
}

function tallyCuts(tally: Tally, cuts: readonly Cut[], balance: Balance): CuttingFigures {
  const { items, cutting = {}, costs: { cut = 0, cutSetup = 0 } = {} } = tally.problem;
  const [kerf, endLoss] = [toMillionths(cutting.kerf ?? 0), toMillionths(cutting.endLoss ?? 0)];
  const bars: CuttingFigures["bars"] = [];
  const setups = new Set<string>();
  const leftovers = new Map<string, CuttingFigures["leftovers"][number]>();
  let [sawCuts, scrap, keptWorth] = [0, 0, 0];
  tally.addEach("Cut", cuts, ({ item: id, repeat, segments }) => {
    const index = tally.itemIndex.get(id);
    if (index === undefined) return [`uses ${id}, which is not an item`];
    if (!areWidths(segments)) return [NOT_WIDTHS];
    const unused = toMillionths(items[index].width) - sumOf(segments, toMillionths);
    const spare = unused - endLoss - kerf * (segments.length - 1);
    const count = segments.length - (spare > 0 ? 0 : 1);
    const remainder = fromMillionths(Math.max(0, spare - kerf));
    const isLeftover = remainder > 0 && remainder >= (cutting.minLeftover ?? Infinity);

    bars.push({ cuts: count, remainder, isLeftover });
    tally.used[index] += repeat;
    sawCuts += count * repeat;
    scrap += (unused - (isLeftover ? spare - kerf : 0)) * repeat;
    if (isLeftover) keptWorth += (repeat * remainder * (items[index].cost ?? 0)) / items[index].width;
    if (count > 0) setups.add(`${index}: ${segments.toSorted((a, b) => a - b)}`);
    const key = `${index}: ${remainder}`;
    if (isLeftover)
      leftovers.set(key, { item: id, width: remainder, count: repeat + (leftovers.get(key)?.count ?? 0) });
    book(balance, items[index].material, segments, repeat);
    return spare < 0 ? [`needs ${fromMillionths(-spare)} more than a piece of ${id} has`] : [];
  });
  const leftoverCredit = keptWorth * (cutting.leftoverValue ?? 0);
  const costs = { cuts: sawCuts * cut, setups: setups.size * cutSetup, leftoverCredit };
  return {
    bars,
    cuts: sawCuts,
    setups: setups.size,
    scrap: fromMillionths(scrap),
    leftovers: [...leftovers.values()],
    costs: goalOf(tally.problem) === "least-cost" ? costs : null,
  };
}

function* jointFaults(
  { cutting, jointLoss = 0 }: Problem,
  product: Product,
  segments: number[],
): Generator<string> {
  if (segments.length === 1) return;
  const shortest = minOf(segments, Math.abs);
  if (shortest < (cutting?.minSegment ?? 0))
    yield `has a segment of ${shortest}, under the minSegment of ${cutting?.minSegment}`;
  if (shortest <= jointLoss) yield `has a segment of ${shortest}, no more than the jointLoss of ${jointLoss}`;
  let start = 0;
  for (const segment of segments.slice(0, -1)) {
    const end = start + toMillionths(segment);
    start = end - toMillionths(jointLoss);
    const zone = product.noJointZones?.find(
      ([from, to]) => end > toMillionths(from) && start < toMillionths(to),
    );
    if (zone)
      yield `has a joint at ${fromMillionths(end)}, in ${product.id}'s no-joint zone from ${zone[0]} to ${zone[1]}`;
  }
}

function areWidths(segments: readonly number[]): boolean {
  return segments.length > 0 && segments.every((width) => width > 0 && isExactWidth(width));
}

function book(
  balance: Balance,
  material: string | undefined,
  segments: readonly number[],
  count: number,
): void {
  const widths = balance.get(material) ?? new Map<number, number>();
  for (const width of segments) widths.set(width, (widths.get(width) ?? 0) + count);
  balance.set(material, widths);
}
