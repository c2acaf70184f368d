import type { Item, Problem, Product } from "@skive/core";
import { formatNumber } from "../wording/numbers.js";
import { bareWidth } from "../wording/widths.js";
import { type SawSetup, type SegmentFlow, segmentEnds, stretchesOf, type UnitRun } from "./segment-flow.js";

/** A bar or a unit, ready to draw. Positions are fractions of the longest of its material in its list. */
export interface Strip {
  spans: Span[];
  zones: Extent[];
  joints: { at: number; text: string }[];
}

export interface Extent {
  start: number;
  length: number;
}

export interface Span extends Extent {
  kind: "segment" | "kept" | "scrap";
  /** Neighbours of different widths have different tints. */
  tint: number;
  /** The one that matters most is first. */
  labels: string[];
}

/** Equal segments thinner than this are drawn as one span, with their count. */
const THINNEST_SPAN = 0.02;

export function barStrip(problem: Problem, flow: SegmentFlow, bar: SawSetup, scale: number): Strip {
  const { kerf = 0, endLoss = 0 } = problem.cutting ?? {};
  const { item, remainder, isLeftover } = bar;
  const spans = segmentSpans(problem, flow, item, bar.segments, { start: endLoss, gap: kerf, scale });
  if (endLoss > 0) spans.unshift({ kind: "scrap", tint: 0, start: 0, length: endLoss / scale, labels: [] });
  if (remainder > 0)
    spans.push({
      kind: isLeftover ? "kept" : "scrap",
      tint: 0,
      start: (item.width - remainder) / scale,
      length: remainder / scale,
      labels: isLeftover ? ["keep", bareWidth(remainder, problem)] : [],
    });
  return { spans, zones: [], joints: [] };
}

export function unitStrip(problem: Problem, flow: SegmentFlow, unit: UnitRun, scale: number): Strip {
  const { product, segments } = unit;
  const ends = segmentEnds(unit, problem);
  const length = ends[ends.length - 1];
  const gap = -(problem.jointLoss ?? 0);
  const isApart = (n: number): boolean =>
    segments[n] !== segments[n + 1] || segments[n] / scale >= THINNEST_SPAN;
  return {
    spans: segmentSpans(problem, flow, product, segments, { start: 0, gap, scale }),
    zones: (product.noJointZones ?? [])
      .filter(([from]) => from < length)
      .map(([from, to]) => ({ start: from / scale, length: (Math.min(to, length) - from) / scale })),
    joints: ends
      .slice(0, -1)
      .flatMap((end, n) => (isApart(n) ? { at: end / scale, text: bareWidth(end, problem) } : [])),
  };
}

/** `gap` lies between neighbours: a kerf, or less than nothing where they overlap at a joint. */
function segmentSpans(
  problem: Problem,
  { markOf }: SegmentFlow,
  owner: Item | Product,
  segments: number[],
  { start, gap, scale }: { start: number; gap: number; scale: number },
): Span[] {
  const spans: Span[] = [];
  for (const [tint, { width, count }] of stretchesOf(segments).entries()) {
    const together = width / scale < THINNEST_SPAN ? count : 1;
    const labels = [markOf(owner, width), bareWidth(width, problem)].filter(Boolean);
    if (together > 1) labels[0] = `${formatNumber(together)} × ${labels[0]}`;
    for (let drawn = 0; drawn < count; drawn += together) {
      const step = (width + gap) * together;
      spans.push({ kind: "segment", tint, start: start / scale, length: (step - gap) / scale, labels });
      start += step;
    }
  }
  return spans;
}
