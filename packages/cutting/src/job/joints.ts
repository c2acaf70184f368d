import type { Job, Order } from "./job.js";

/** The furthest place, at or before `end`, where a segment of a unit may end. */
export function lastAllowedEnd({ barred }: Order, end: number): number {
  const passed = countBelow(barred, end);
  return passed % 2 === 1 && end < barred[passed] ? barred[passed - 1] : end;
}

/** The nearest such place at or after `end`. */
export function firstAllowedEnd({ barred }: Order, end: number): number {
  const passed = countBelow(barred, end);
  return passed % 2 === 1 ? barred[passed] : end;
}

/** Whether these segments, in this order, make a unit. */
export function makesUnit({ lap, minSegment }: Job, order: Order, segments: readonly number[]): boolean {
  let end = lap;
  for (let n = 0; n < segments.length; n++) {
    end += segments[n] - lap;
    if (segments.length > 1 && segments[n] < minSegment) return false;
    if (n < segments.length - 1 && lastAllowedEnd(order, end) !== end) return false;
  }
  return segments.length <= order.maxSegments && end >= order.length && end <= order.maxLength;
}

/**
 * The fewest segments, none longer than `longest`, that make a unit; Infinity when none do. It follows the
 * stretches in which each successive segment could end.
 */
export function fewestSegments({ lap, minSegment }: Job, order: Order, longest: number): number {
  if (order.length <= longest) return 1;
  let ends: Stretch[] = [[lap, lap]];
  for (let count = 1; count <= order.maxSegments && minSegment <= longest && ends.length > 0; count++) {
    const reached = ends.map(([from, to]): Stretch => [from + minSegment - lap, to + longest - lap]);
    if (reached.some(([from, to]) => from <= order.maxLength && to >= order.length)) return count;
    ends = allowedParts(order, reached);
    // A zone that no segment can span stops the furthest end for good.
    const last = ends.at(-1)?.[1] ?? -Infinity;
    if (firstAllowedEnd(order, last + 1) - last > longest - lap && last + longest - lap < order.length) break;
  }
  return Infinity;
}

/** False when no unit of the order can have a joint. */
export function mayBeJoined({ lap, minSegment }: Job, order: Order): boolean {
  return order.maxSegments > 1 && firstAllowedEnd(order, minSegment) + minSegment - lap <= order.maxLength;
}

/** Closed at both ends. */
type Stretch = [from: number, to: number];

function allowedParts(order: Order, rising: readonly Stretch[]): Stretch[] {
  const parts: Stretch[] = [];
  for (const [start, reach] of rising) {
    const end = Math.min(reach, order.length);
    for (let from = firstAllowedEnd(order, Math.max(start, (parts.at(-1)?.[1] ?? -1) + 1)); from <= end; ) {
      const to = Math.min(end, order.barred.find((edge, n) => n % 2 === 0 && edge >= from) ?? end);
      const last = parts.at(-1);
      if (last?.[1] === from - 1) last[1] = to;
      else parts.push([from, to]);
      from = firstAllowedEnd(order, to + 1);
    }
  }
  return parts;
}

function countBelow(rising: readonly number[], value: number): number {
  let low = 0;
  for (let high = rising.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (rising[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
