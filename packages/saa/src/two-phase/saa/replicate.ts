import type { Lot } from "@skive/core";
import { type JoiningSearch, type Pool, planCost } from "@skive/search/internal";
import type { TwoPhaseParameters } from "../settings.js";
import { type ReplicationInput, replicationTask } from "./replication-task.js";

/** One sample's plan. */
export interface Candidate {
  lots: readonly Lot[];
  sampleCost: number;
  sampleBound: number;
  expectedCost: number;
}

/** Fixed, and not the number of threads, so that a seed gives the same plan on any machine. */
const TASKS_PER_BATCH = 4;
/** Replications in one task share an LP. */
const SAMPLES_PER_TASK = 4;
/** The first samples get a batch of their own and more effort, since all the rest start from their plans. */
const LEADERS = 2;
const EFFORT = { leader: { thorough: true, retries: 50 }, follower: { retries: 10 } };

/**
 * Solves the M samples over a pool, and offers each plan to the search. A plan for one sample is valid for all,
 * so each batch starts from the best plan of those before it. Samples left unsolved at the time limit are left out.
 */
export async function replicate(
  search: JoiningSearch,
  parameters: TwoPhaseParameters,
  pool: Pool,
  onBatch: (solved: number) => void,
  given?: readonly Lot[],
): Promise<Candidate[]> {
  const { problem, secondStage, deadline, settings } = search;
  const shared = {
    ...pool,
    problem: { ...problem, items: [] },
    least: secondStage.curves.map((curve) => curve.least),
    risk: settings.risk,
    parameters,
    seed: settings.seed,
    gap: parameters.mipGap,
    deadline,
  };
  const candidates: Candidate[] = [];
  let start = given && { lots: given, expectedCost: planCost(search, given) };

  for (const [n, batch] of batchesOf(parameters).entries()) {
    if (search.cutShortBy) break;
    const effort = n === 0 ? EFFORT.leader : EFFORT.follower;
    const inputs = batch.map(
      (samples): ReplicationInput => ({ ...shared, ...effort, samples, start: start?.lots }),
    );
    for (const { lots, cost, bound } of (await search.runAll(replicationTask, inputs)).flat()) {
      if (!lots) continue;
      const expectedCost = planCost(search, lots);
      search.offer(lots);
      if (!start || expectedCost < start.expectedCost) start = { lots, expectedCost };
      if (Number.isFinite(bound))
        candidates.push({ lots, sampleCost: cost, sampleBound: bound, expectedCost });
    }
    onBatch(candidates.length);
  }
  return candidates;
}

/** Each batch is a list of tasks, and each task a list of samples. */
function batchesOf({ replications, form }: TwoPhaseParameters): number[][][] {
  const samples = Array.from({ length: replications }, (_, m) => m);
  const followers = chunks(samples.slice(LEADERS), form === "extensive" ? 1 : SAMPLES_PER_TASK);
  return [chunks(samples.slice(0, LEADERS), 1), ...chunks(followers, TASKS_PER_BATCH)];
}

function chunks<T>(list: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(list.length / size) }, (_, n) =>
    list.slice(n * size, (n + 1) * size),
  );
}
