import type { Problem, StopReason } from "@skive/core";
import { byMaterial, sumOf } from "@skive/core/internal";
import type { Search, SearchOptions, WrittenPlan } from "@skive/search/internal";
import { Turns } from "./turns.js";

/** Searches that are open at once. Each holds an LP and pricing tables, so more would only cost memory. */
const MOST_OPEN = 24;
const REPORT_EVERY_MS = 50;

/** A kind of search, and how to run one to its end. */
export interface SearchMethod<S extends Search> {
  open(problem: Problem, options: SearchOptions): S;
  run(search: S): Promise<StopReason>;
}

/** Only `maxSetups` and the CVaR tie materials together. The two-phase method reports on one pool, so it stays whole. */
export function areMaterialsApart({ problem, risk, settings }: Search): boolean {
  const materials = new Set([...problem.items, ...problem.products].map((row) => row.material));
  return materials.size > 1 && problem.maxSetups === undefined && !risk && settings.method !== "two-phase";
}

/**
 * Searches each material as a problem of its own. The searches take turns on this thread at their pauses, so none
 * has to guess its share of the time, and each runs as it would alone.
 */
export async function searchByMaterial<S extends Search>(
  whole: S,
  method: SearchMethod<S>,
): Promise<StopReason> {
  const ended = new AbortController();
  const signal = AbortSignal.any([ended.signal, whole.options.signal ?? ended.signal]);
  const start = whole.plan === undefined ? undefined : whole.write(whole.plan);
  const parts = byMaterial(whole.problem.products, (product) => product.material).map((products) => {
    const items = whole.problem.items.filter((item) => item.material === products[0].material);
    const problem = { ...whole.problem, items, products };
    return { problem, plan: start && planFor(problem, start), bound: -Infinity };
  });

  let timer: ReturnType<typeof setTimeout> | undefined;
  const combine = (): void => {
    clearTimeout(timer);
    timer = undefined;
    const plans = parts.flatMap(({ plan }) => plan ?? []);
    const [runs, cuts] = [plans.flatMap((plan) => plan.runs), plans.flatMap((plan) => plan.cuts ?? [])];
    if (plans.length === parts.length) whole.offer(whole.read({ runs, cuts }));
    whole.raiseBound(
      parts.some(({ bound }) => bound === Infinity) ? Infinity : sumOf(parts, ({ bound }) => bound),
    );
    if (whole.bound === Infinity) ended.abort();
  };
  const turns = new Turns(combine);
  const searchPart = async (part: (typeof parts)[number], timeLimit: number): Promise<StopReason> => {
    const search = method.open(part.problem, { ...whole.options, signal, timeLimit, onProgress: undefined });
    search.offerWritten(part.plan ?? { runs: [] });
    const note = (): void => {
      [part.plan, part.bound] = [
        search.plan === undefined ? undefined : search.write(search.plan),
        search.bound,
      ];
      timer ??= setTimeout(combine, REPORT_EVERY_MS);
    };
    [search.report, search.awaitTurn] = [note, () => turns.wait()];
    note();
    const stoppedBy = search.stopReason === "proof" ? "proof" : await turns.during(() => method.run(search));
    whole.stoppedEarly ||= search.stoppedEarly && stoppedBy === "no-improvement";
    return stoppedBy;
  };

  whole.report(`planning ${parts.length} materials`);
  const waiting = [...parts];
  const reasons: StopReason[] = [];
  const lane = async (): Promise<void> => {
    for (let part = waiting.shift(); part; part = waiting.shift())
      reasons.push(await searchPart(part, whole.secondsLeft * Math.min(1, MOST_OPEN / (waiting.length + 1))));
  };
  try {
    // Those that have to wait get a first plan now, in case the search is stopped before their turn.
    for (const part of parts.slice(MOST_OPEN)) if (!part.plan?.runs.length) await searchPart(part, 0);
    await Promise.all(Array.from({ length: MOST_OPEN }, lane));
  } finally {
    ended.abort();
    combine();
  }
  return whole.stopReason ?? (reasons.includes("time-limit") ? "time-limit" : "no-improvement");
}

function planFor({ items, products }: Problem, { runs, cuts }: WrittenPlan): WrittenPlan {
  return {
    runs: runs.filter((run) => products.some(({ id }) => id === run.product)),
    cuts: cuts?.filter((cut) => items.some(({ id }) => id === cut.item)),
  };
}
