import type { Item, PlanFigures, Problem, Product, Result } from "@skive/core";
import { byMaterial } from "../wording/materials.js";
import { exactWidth } from "../wording/widths.js";
import { byId } from "./drawing.js";

/** The figures alone do not say how each bar is cut, so the lists need the plan too. */
export type FiguresAndPlan = PlanFigures & Partial<Pick<Result, "runs" | "cuts">>;

/** A plan that cuts, followed from each bar to each order. Both lists are in material order. */
export interface SegmentFlow {
  bars: SawSetup[];
  units: UnitRun[];
  /** False for a plain cut list, whose segments need no marks. */
  hasJoints: boolean;
  /** One mark for each material and width. */
  markOf(owner: Item | Product, width: number): string;
}

/** Bars of one item that are all cut alike. */
export interface SawSetup {
  /** S1, S2, … */
  name: string;
  item: Item;
  repeat: number;
  /** Longest first. */
  segments: number[];
  cuts: number;
  remainder: number;
  isLeftover: boolean;
  deliveries: Delivery[];
}

/** Units of one product that are all made alike. */
export interface UnitRun {
  /** J1, J2, …, shared by the products of one set-up. "" for a unit with no joint. */
  name: string;
  product: Product;
  repeat: number;
  segments: number[];
  deliveries: Delivery[];
}

/** `count` segments of one width, over all repeats. */
export interface Delivery {
  from: SawSetup;
  to: UnitRun;
  width: number;
  count: number;
}

/** I and O read as digits, and J and S name set-ups. */
const MARK_LETTERS = "ABCDEFGHKLMNPQRTUVWXYZ";

/** For a valid plan. Undefined when it does not cut. */
export function segmentFlow(problem: Problem, plan: FiguresAndPlan): SegmentFlow | undefined {
  if (!plan.cutting || !plan.cuts || !plan.runs) return undefined;
  const bars = sawSetups(problem, plan);
  const units = unitRuns(problem, plan);
  deliver(bars, units);
  const hasJoints = units.some(({ name }) => name !== "");
  const marks = new Map<string, string>();
  for (const { product, segments } of hasJoints ? units : []) {
    for (const key of segments.map((width) => segmentKey(product, width)))
      if (!marks.has(key)) marks.set(key, nthMark(marks.size));
  }
  return { bars, units, hasJoints, markOf: (owner, width) => marks.get(segmentKey(owner, width)) ?? "" };
}

/** Equal neighbours, counted. */
export function stretchesOf(segments: readonly number[]): { width: number; count: number }[] {
  const stretches: { width: number; count: number }[] = [];
  for (const width of segments) {
    const last = stretches.at(-1);
    if (last?.width === width) last.count++;
    else stretches.push({ width, count: 1 });
  }
  return stretches;
}

/** Where each segment ends, from the unit's start. All but the last are joints. */
export function segmentEnds({ segments }: UnitRun, { jointLoss = 0 }: Problem): number[] {
  let end = jointLoss;
  return segments.map((width) => {
    end = exactWidth(end + width - jointLoss);
    return end;
  });
}

function sawSetups(problem: Problem, { cuts = [], cutting }: FiguresAndPlan): SawSetup[] {
  const itemOf = byId(problem.items);
  const all = (cutting?.bars ?? []).map((bar, n) => ({
    ...bar,
    name: "",
    item: itemOf(cuts[n].item),
    repeat: cuts[n].repeat,
    segments: cuts[n].segments.toSorted((a, b) => b - a),
    deliveries: [],
  }));
  return inWorkingOrder(problem, problem.items, all, ({ item }) => item).map((bar, n) => ({
    ...bar,
    name: `S${n + 1}`,
  }));
}

function unitRuns(problem: Problem, { runs = [] }: FiguresAndPlan): UnitRun[] {
  const productOf = byId(problem.products);
  const all = runs.map(({ product, repeat, segments = [] }) => ({
    name: "",
    product: productOf(product),
    repeat,
    segments,
    deliveries: [],
  }));
  const setups = new Map<string, UnitRun[]>();
  for (const run of inWorkingOrder(problem, problem.products, all, ({ product }) => product))
    addTo(setups, JSON.stringify([run.product.material, run.segments]), run);
  let joined = 0;
  return [...setups.values()].flatMap((sharing) => {
    const name = sharing[0].segments.length > 1 ? `J${++joined}` : "";
    return sharing.map((run) => ({ ...run, name }));
  });
}

/** Merges rows that are alike. Then by material, by the user's own order of `owners`, and the longest run first. */
function inWorkingOrder<Row extends { repeat: number; segments: number[] }>(
  problem: Problem,
  owners: readonly (Item | Product)[],
  rows: Row[],
  ownerOf: (row: Row) => Item | Product,
): Row[] {
  const ranks = new Map(owners.map((owner, rank) => [owner, rank]));
  const rankOf = (row: Row): number => ranks.get(ownerOf(row)) ?? 0;
  const merged = new Map<string, Row>();
  for (const row of rows) {
    const key = `${rankOf(row)}: ${row.segments}`;
    merged.set(key, { ...row, repeat: row.repeat + (merged.get(key)?.repeat ?? 0) });
  }
  const sorted = [...merged.values()].sort((a, b) => rankOf(a) - rankOf(b) || b.repeat - a.repeat);
  return byMaterial(problem, sorted, ownerOf);
}

/** Segments of one mark are interchangeable, so the first that are cut go to the first units that need them. */
function deliver(bars: SawSetup[], units: UnitRun[]): void {
  const piles = new Map<string, { from: SawSetup; left: number }[]>();
  for (const from of bars.toReversed()) {
    for (const { width, count } of stretchesOf(from.segments))
      addTo(piles, segmentKey(from.item, width), { from, left: count * from.repeat });
  }
  for (const to of units) {
    for (const { width, count: each } of stretchesOf(to.segments.toSorted((a, b) => b - a))) {
      const pile = piles.get(segmentKey(to.product, width)) ?? [];
      for (let needed = each * to.repeat; needed > 0 && pile.length > 0; ) {
        const top = pile[pile.length - 1];
        const delivery = { from: top.from, to, width, count: Math.min(needed, top.left) };
        top.from.deliveries.push(delivery);
        to.deliveries.push(delivery);
        needed -= delivery.count;
        top.left -= delivery.count;
        if (top.left === 0) pile.pop();
      }
    }
  }
}

function segmentKey({ material }: Item | Product, width: number): string {
  return JSON.stringify([material, width]);
}

/** A to Z, then AA, AB, … */
function nthMark(n: number): string {
  const { length } = MARK_LETTERS;
  return (n < length ? "" : nthMark(Math.floor(n / length) - 1)) + MARK_LETTERS[n % length];
}

export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
