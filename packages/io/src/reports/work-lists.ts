import type { Item, Problem, Product } from "@skive/core";
import { materialName, materialsOf } from "../wording/materials.js";
import { counted, formatNumber } from "../wording/numbers.js";
import { bareWidth, formatWidth, labelOf, nameOf, withUnit, writtenWidth } from "../wording/widths.js";
import { describeCarried } from "./carried-columns.js";
import {
  addTo,
  type Delivery,
  type FiguresAndPlan,
  type SawSetup,
  type SegmentFlow,
  segmentEnds,
  segmentFlow,
  stretchesOf,
  type UnitRun,
} from "./segment-flow.js";
import { barStrip, type Strip, unitStrip } from "./strips.js";
import { BETWEEN_CELLS } from "./table-layout.js";

/** The saw list or the joining list, in words and shapes that the terminal, the sheet and the web app all show. */
export interface WorkList {
  title: string;
  /** "86 bars" */
  gist: string;
  /** What holds for the whole list. */
  guide: string;
  entries: WorkEntry[];
}

export interface WorkEntry {
  name: string;
  /** In a problem that has any. */
  material?: string;
  repeat: number;
  /** The bar to take, or the product to make. `label` is "" when it has none. */
  label: string;
  widthText: string;
  /** Its carried cells, in one line. */
  details: string;
  strip: Strip;
  /** `each` is for one bar or unit. `route` says where they go or come from, over all repeats. */
  lines: { each: string; mark: string; widthText: string; route: string }[];
  notes: string[];
}

/** Widths have commas of their own. */
const BETWEEN_WIDTHS = "; ";
/** Past this many, the segments in their order say it more briefly. */
const MOST_JOINTS_NAMED = 12;
/** A boiler tube may have twenty zones. A welder then wants only the clear stretch around each joint. */
const MOST_ZONES_NAMED = 4;

/** None for a plan that does not cut, and no joining list for one without joints. */
export function workLists(problem: Problem, plan: FiguresAndPlan): WorkList[] {
  const flow = segmentFlow(problem, plan);
  if (!flow || flow.bars.length === 0) return [];
  return flow.hasJoints ? [sawList(problem, flow), joiningList(problem, flow)] : [sawList(problem, flow)];
}

function sawList(problem: Problem, flow: SegmentFlow): WorkList {
  const { kerf, endLoss } = problem.cutting ?? {};
  const heading = headings(problem);
  const scaleOf = longestByMaterial(flow.bars.map(({ item }) => [item, item.width]));
  const guide = [
    "Cut each bar as drawn. The counts before the widths are for one bar, and those after are for all.",
    flow.hasJoints && "Write its letter on each segment.",
    endLoss && `${formatWidth(endLoss, problem)} of each bar is lost at its ends.`,
    kerf && `Each cut takes ${formatWidth(kerf, problem)}.`,
  ];
  const entries = flow.bars.map((bar) => {
    const deliveries = byWidth(bar.deliveries);
    const route = ({ to, count }: Delivery): string =>
      `${formatNumber(count)} for ${describeDestination(problem, flow, to)}`;
    return {
      ...heading(bar, bar.item),
      strip: barStrip(problem, flow, bar, scaleOf(bar.item)),
      lines: stretchesOf(bar.segments).map(({ width, count }) => ({
        each: `${formatNumber(count)} ×`,
        mark: flow.markOf(bar.item, width),
        widthText: formatWidth(width, problem),
        route: (deliveries.get(width) ?? []).map(route).join(", "),
      })),
      notes: [describeRemainder(problem, bar)],
    };
  });
  return { title: "Saw list", gist: total(entries, "bar"), guide: guide.filter(Boolean).join(" "), entries };
}

function joiningList(problem: Problem, flow: SegmentFlow): WorkList {
  const units = flow.units.filter(({ name }) => name !== "");
  const heading = headings(problem);
  const scaleOf = longestByMaterial(
    units.map((unit) => [unit.product, segmentEnds(unit, problem)[unit.segments.length - 1]]),
  );
  const lap = problem.jointLoss
    ? ` Each joint takes up ${formatWidth(problem.jointLoss, problem)}, which ends at the position given.`
    : "";
  const entries = units.map((unit) => {
    const deliveries = byWidth(unit.deliveries);
    const lines = stretchesOf(unit.segments).map(({ width, count }) => {
      // A mark that comes back later in the unit has its sources given once.
      const sources = deliveries.get(width);
      deliveries.delete(width);
      return {
        each: `${formatNumber(count)} ×`,
        mark: flow.markOf(unit.product, width),
        widthText: formatWidth(width, problem),
        route: sources ? describeSources(sources) : "counted above",
      };
    });
    return {
      ...heading(unit, unit.product),
      strip: unitStrip(problem, flow, unit, scaleOf(unit.product)),
      lines,
      notes: jointNotes(problem, unit),
    };
  });
  const guide = `Join the segments in the order given. Positions are from the unit's start, on the left.${lap}`;
  return { title: "Joining list", gist: total(entries, "unit"), guide, entries };
}

export function describeSources(deliveries: Delivery[]): string {
  return deliveries.map(({ from, count }) => `${formatNumber(count)} from ${from.name}`).join(", ");
}

export function byWidth(deliveries: Delivery[]): Map<number, Delivery[]> {
  const groups = new Map<number, Delivery[]>();
  for (const delivery of deliveries) addTo(groups, delivery.width, delivery);
  return groups;
}

export function describeZones({ noJointZones = [] }: Product, problem: Problem): string {
  return noJointZones
    .map((zone) => zone.map((end) => bareWidth(end, problem)).join(" to "))
    .join(BETWEEN_WIDTHS);
}

function describeDestination(problem: Problem, flow: SegmentFlow, { name, product }: UnitRun): string {
  const order = nameOf(product, problem);
  if (name !== "") return `${name} (${order})`;
  // With no place in the joining list, the order's carried cells are said here.
  const notes = [flow.hasJoints && "no joint", describeCarried(product, problem)].filter(Boolean);
  return notes.length > 0 ? `${order} (${notes.join(BETWEEN_CELLS)})` : order;
}

function describeRemainder(problem: Problem, { cuts, remainder, isLeftover }: SawSetup): string {
  if (cuts === 0) return problem.cutting?.endLoss ? "No cut but the ends." : "No cut: use the bar whole.";
  if (remainder === 0) return "No remainder.";
  return `${isLeftover ? "Keep" : "Scrap"} the remainder of ${formatWidth(remainder, problem)}.`;
}

function jointNotes(problem: Problem, unit: UnitRun): string[] {
  const ends = segmentEnds(unit, problem);
  const length = ends.pop() ?? 0;
  const { noJointZones = [] } = unit.product;
  const hasManyZones = noJointZones.length > MOST_ZONES_NAMED;
  const clearAround = (end: number): string => {
    const from = noJointZones.reduce((last, [, to]) => (to <= end ? Math.max(last, to) : last), 0);
    const to = noJointZones.reduce((next, [start]) => (start >= end ? Math.min(next, start) : next), length);
    return ` (clear from ${bareWidth(from, problem)} to ${bareWidth(to, problem)})`;
  };
  const named = ends
    .slice(0, MOST_JOINTS_NAMED)
    .map((end) => bareWidth(end, problem) + (hasManyZones ? clearAround(end) : ""));
  const more = ends.length > named.length ? `, and ${formatNumber(ends.length - named.length)} more` : "";
  const zones = hasManyZones ? "" : describeZones(unit.product, problem);
  return [
    `${ends.length > 1 ? "Joints" : "Joint"} at ${named.join(BETWEEN_WIDTHS)}${more}.`,
    length === unit.product.width ? [] : `Joins to ${formatWidth(length, problem)}.`,
    zones === "" ? [] : `No joint from ${zones}.`,
  ].flat();
}

type Heading = Omit<WorkEntry, "strip" | "lines" | "notes">;

function headings(problem: Problem): (setup: SawSetup | UnitRun, owner: Item | Product) => Heading {
  const hasMaterials = materialsOf(problem).length > 0;
  return ({ name, repeat }, owner) => ({
    name,
    ...(hasMaterials && { material: materialName(owner) }),
    repeat,
    label: labelOf(owner),
    // A plain number is set like the segments beside it.
    widthText:
      writtenWidth(owner) === String(owner.width)
        ? formatWidth(owner.width, problem)
        : withUnit(writtenWidth(owner), problem),
    details: describeCarried(owner, problem),
  });
}

function longestByMaterial(lengths: [Item | Product, number][]): (owner: Item | Product) => number {
  const longest = new Map<string | undefined, number>();
  for (const [{ material }, length] of lengths)
    longest.set(material, Math.max(length, longest.get(material) ?? 0));
  return ({ material }) => longest.get(material) ?? 1;
}

function total(entries: WorkEntry[], noun: string): string {
  return counted(
    entries.reduce((sum, { repeat }) => sum + repeat, 0),
    noun,
  );
}

/** A list's entries under their materials, which is `undefined` in a problem that has none. */
export function entriesByMaterial(entries: WorkEntry[]): [string | undefined, WorkEntry[]][] {
  const groups = new Map<string | undefined, WorkEntry[]>();
  for (const entry of entries) addTo(groups, entry.material, entry);
  return [...groups];
}
