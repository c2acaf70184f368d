import { maxOf } from "@skive/core/internal";
import type { Job } from "../job/job.js";
import { firstAllowedEnd } from "../job/joints.js";
import type { CuttingRun, JoiningRun } from "../job/plan.js";

export interface Patterns {
  cuttings: Omit<CuttingRun, "repeat">[];
  joinings: Omit<JoiningRun, "repeat">[];
}

/** A step is one segment looked at, so that long patterns end the listing as soon as many do. */
const STEPS_PER_PATTERN = 50;

/** Every pattern that a best plan could need, or undefined when there are more than `most`. */
export function allPatterns(job: Job, most: number): Patterns | undefined {
  const { lap, kerf, minSegment, costs } = job;
  const longest = maxOf(job.bars, (bar) => (bar.stock > 0 ? bar.length : 0));
  const patterns: Patterns = { cuttings: [], joinings: [] };
  let steps = STEPS_PER_PATTERN * most;
  const hasRoom = (): boolean => --steps > 0 && patterns.cuttings.length + patterns.joinings.length <= most;

  for (const [k, order] of job.orders.entries()) {
    // With no set-up to share, one valid order of some segments is as good as another.
    const seen = new Set<string>();
    const extend = (segments: number[], end: number): void => {
      steps -= segments.length;
      const shortest = Math.max(segments.length > 0 ? minSegment : 1, order.length - end + lap);
      for (let last = shortest; last <= Math.min(longest, order.maxLength - end + lap) && hasRoom(); last++) {
        const unit = [...segments, last];
        const key = String(costs.joinSetup > 0 ? unit : unit.toSorted());
        if (!seen.has(key)) patterns.joinings.push({ order: k, segments: unit });
        seen.add(key);
      }
      if (segments.length + 2 > order.maxSegments) return;
      const furthest = Math.min(end + longest - lap, order.maxLength - minSegment + lap);
      for (
        let next = firstAllowedEnd(order, end + minSegment - lap);
        next <= furthest && hasRoom();
        next = firstAllowedEnd(order, next + 1)
      )
        extend([...segments, next - end + lap], next);
    };
    extend([], lap);
  }

  const lengths = [...new Set(patterns.joinings.flatMap(({ segments }) => segments))].sort((a, b) => b - a);
  for (const [bar, { length, stock }] of job.bars.entries()) {
    const extend = (segments: number[], first: number, room: number): void => {
      steps -= segments.length;
      for (let n = first; n < lengths.length && hasRoom(); n++) {
        if (lengths[n] > room) continue;
        patterns.cuttings.push({ bar, segments: [...segments, lengths[n]] });
        extend([...segments, lengths[n]], n, room - lengths[n] - kerf);
      }
    };
    if (stock > 0) extend([], 0, length);
  }
  return hasRoom() ? patterns : undefined;
}
