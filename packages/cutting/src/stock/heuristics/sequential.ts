import { leastPassing, type Pattern, patternOfCounts } from "@skive/core";
import { maxOf, minOf, sumOf, takeFrom } from "@skive/core/internal";
import { columnOf, type Run, runOf } from "../model/column.js";
import type { Context } from "../model/context.js";
import type { StockInstance } from "../model/instance.js";
import { type TreeNode, uncapped, withRuns } from "../model/tree-node.js";
import { type Filling, fill, type Want } from "./fill.js";
import { Rack } from "./rack.js";

/** Bars tried for each pattern. A job with many lengths has many patterns to make, so it tries fewer. */
const BARS_TRIED = { least: 4, most: 40, inAll: 40_000 };
/** With set-up costs, runs are tried that finish the largest piece with this many of it in each bar. */
const COPIES_TRIED = [1, 2, 3, 4, 6, 9];

interface Candidate {
  run: Run;
  picks: Filling["picks"];
  /** For each unit of size that it delivers. */
  price: number;
}

/**
 * Completes a node's plan one run at a time, each led by the largest piece left, and offers it. With an `effort`
 * of 0 and one bar, this is first-fit decreasing.
 */
export function finishSequentially(context: Context, node: TreeNode, effort: number): void {
  const runs = new Sequence(context.instance, node, tiersOf(context, node), effort).runs();
  if (runs) context.offer(withRuns(uncapped(node), runs));
}

/** The pieces that service levels need, those that are worth their material, and those that are worth only waste. */
function tiersOf({ instance, material }: Context, { wanted }: TreeNode): Want[][] {
  const { pieces, bars, job } = instance;
  const shorts = wanted.slice();
  const credit = maxOf(bars, (bar) => bar.credit);
  return [Infinity, material.price, credit].map((price) =>
    pieces.flatMap(({ size, shortfall }, piece) => {
      const left = shorts[piece] - shortfall.bestAt(price * size + job.costs.cut, shorts[piece]);
      shorts[piece] -= left;
      return left > 0 ? { piece, size, left } : [];
    }),
  );
}

class Sequence {
  readonly #wanted: Float64Array;
  readonly #stock: Float64Array;

  constructor(
    private readonly instance: StockInstance,
    node: TreeNode,
    private readonly tiers: Want[][],
    private readonly effort: number,
  ) {
    this.#wanted = node.wanted.slice();
    this.#stock = node.stock.slice();
  }

  /** Undefined when the stock ran out before the service levels were met. */
  runs(): Run[] | undefined {
    const { bars, pieces } = this.instance;
    const share = Math.floor(BARS_TRIED.inAll / (bars.length + pieces.length));
    const tried = Math.min(BARS_TRIED.most, Math.max(BARS_TRIED.least, share));
    const runs: Run[] = [];
    for (const [tier, wants] of this.tiers.entries()) {
      const rack = new Rack(bars, this.#stock);
      while (wants.length > 0) {
        const best = this.#bestRun(tier, rack.cheapestFor(wants[0].size, tried));
        if (best) runs.push(this.#take(best));
        else if (tier === 0) return undefined;
        else wants.shift();
      }
    }
    return runs;
  }

  #bestRun(tier: number, bars: readonly number[]): Candidate | undefined {
    const { left } = this.tiers[tier][0];
    const copies = this.instance.job.costs.cutSetup > 0 ? COPIES_TRIED : [];
    let best: Candidate | undefined;
    for (const bar of bars) {
      const repeats = copies.map((count) => Math.min(this.#stock[bar], Math.floor(left / count) || 1));
      for (const repeat of new Set([...repeats, 1])) {
        const next = this.#candidate(tier, bar, repeat);
        if (next && (!best || (next.price - best.price || next.run.spare - best.run.spare) < 0)) best = next;
      }
    }
    return best;
  }

  #candidate(tier: number, bar: number, leastRepeat: number): Candidate | undefined {
    const { instance, tiers } = this;
    const { capacity } = instance.bars[bar];
    const { cutSetup } = instance.job.costs;
    const picks: Filling["picks"] = [];
    let room = capacity;
    for (let next = tier; next < tiers.length; next++) {
      const rules = { repeat: leastRepeat, effort: this.effort, isLed: next === tier };
      const filling = fill(tiers[next], room, rules);
      picks.push(...filling.picks);
      room = filling.spare;
    }
    const column = columnOf(
      instance,
      bar,
      patternOfCounts(picks.map(({ want, count }) => [want.piece, count])),
    );
    const longest = minOf(picks, ({ want, count }) => Math.floor(want.left / count));
    let repeat = Math.min(this.#stock[bar], longest);
    if (tier > 0) {
      const most = repeat;
      const gainOf = (repeats: number): number =>
        this.#saving(column.pattern, repeats) - repeats * column.cost;
      if (gainOf(most) <= gainOf(most - 1))
        repeat = leastPassing(0, most, (r) => r === most || gainOf(r + 1) <= gainOf(r));
      if (gainOf(repeat) <= cutSetup) return undefined;
    }
    const price = (column.cost + cutSetup / repeat) / (capacity - room);
    return { run: runOf(column, repeat), picks, price };
  }

  /** In shortage costs. */
  #saving({ items, counts }: Pattern, repeat: number): number {
    return sumOf(items, (piece, n) => {
      const { shortfall } = this.instance.pieces[piece];
      return shortfall.cost(this.#wanted[piece]) - shortfall.cost(this.#wanted[piece] - repeat * counts[n]);
    });
  }

  #take({ run, picks }: Candidate): Run {
    takeFrom(this.#wanted, run.pattern, run.repeat);
    this.#stock[run.bar] -= run.repeat;
    for (const { want, count } of picks) {
      want.left -= count * run.repeat;
      const wants = want.left === 0 && this.tiers.find((tier) => tier.includes(want));
      if (wants) wants.splice(wants.indexOf(want), 1);
    }
    return run;
  }
}
