import { firstFitting } from "../model/instance.js";

/** So many more of one piece. Lists of these are kept largest first. */
export interface Want {
  readonly piece: number;
  readonly size: number;
  left: number;
}

export interface Filling {
  picks: { want: Want; count: number }[];
  spare: number;
}

export interface FillRules {
  /** The filling must be good for this many bars. */
  repeat: number;
  /** How many choices may be tried besides first-fit decreasing's. */
  effort: number;
  /** It must hold the first of the wants, since large pieces are the hardest to place later. */
  isLed: boolean;
}

/** The fullest filling that a depth-first search finds, largest pieces first: the minimum bin slack heuristic. */
export function fill(wants: readonly Want[], room: number, { repeat, effort, isLed }: FillRules): Filling {
  const picks: Filling["picks"] = [];
  let best: Filling = { picks: [], spare: room };
  let triesLeft = effort;
  const extend = (from: number, spare: number, end: number): void => {
    for (let at = firstFitting(wants, from, spare); at < end; at++) {
      const want = wants[at];
      for (let count = Math.floor(Math.min(want.left / repeat, spare / want.size)); count > 0; count--) {
        picks.push({ want, count });
        extend(at + 1, spare - count * want.size, wants.length);
        picks.pop();
        if (best.spare === 0 || triesLeft-- <= 0) return;
      }
    }
    if (spare < best.spare) best = { picks: [...picks], spare };
  };
  extend(0, room, isLed ? 1 : wants.length);
  return best;
}
