import type { Target } from "../../instance/instance.js";

const MOST_GROUPS = 4;

/**
 * The targets worth making, grouped by how much trim they accept. A group shares one table, which takes the
 * loosest window of its members, so like goes with like.
 */
export function groupByWindow(targets: readonly Target[], widestItem: number): number[][] {
  // A minimal pattern's trim is less than its narrowest piece, so a looser window than that is no limit.
  const windows = targets.map(({ width, maxWidth }) => Math.min(maxWidth - width, widestItem));
  const worthMaking = [...targets.keys()].filter((k) => targets[k].value > 0 && windows[k] >= 0);
  const distinct = [...new Set(worthMaking.map((k) => windows[k]))].sort((a, b) => a - b);
  const count = Math.min(MOST_GROUPS, distinct.length);
  const groups: number[][] = Array.from({ length: count }, () => []);
  for (const k of worthMaking)
    groups[Math.floor((distinct.indexOf(windows[k]) * count) / distinct.length)].push(k);
  return groups;
}
