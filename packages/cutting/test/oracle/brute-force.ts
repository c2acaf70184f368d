import { Evaluator, goalOf } from "@skive/core";

// For problems of one material in whole numbers. It works from the problem as written, and shares nothing with the search.

const sum = (list) => list.reduce((total, n) => total + n, 0);
const sorted = (list) => list.toSorted((a, b) => a - b);

function keep(states, key, state) {
  if (!(states.get(key)?.cost <= state.cost)) states.set(key, state);
}

/** For each multiset of segments that the stock can give, the least that it costs. */
function cheapestCuts({ items, cutting, costs = {} }) {
  const { kerf = 0, endLoss = 0, minLeftover = Infinity, leftoverValue = 0 } = cutting;
  let states = new Map([["", { segments: [], cost: 0 }]]);
  for (const { width, available, cost = 0 } of items) {
    const patterns = [[]];
    for (const pattern of patterns) {
      for (
        let next = pattern.at(-1) ?? 1;
        sum(pattern) + next + kerf * pattern.length <= width - endLoss;
        next++
      )
        patterns.push([...pattern, next]);
    }
    const counted = new Map([...states].map(([key, state]) => [`${key}|0`, { ...state, used: 0 }]));
    for (const pattern of patterns.slice(1)) {
      const spare = width - endLoss - sum(pattern) - kerf * (pattern.length - 1);
      const cuts = pattern.length - (spare === 0 ? 1 : 0);
      const kept = spare - kerf > 0 && spare - kerf >= minLeftover ? spare - kerf : 0;
      const each = cost + cuts * (costs.cut ?? 0) - (leftoverValue * cost * kept) / width;
      for (const state of [...counted.values()]) {
        for (let n = 1; state.used + n <= available; n++) {
          const segments = sorted([...state.segments, ...Array(n).fill(pattern).flat()]);
          const total = state.cost + n * each + (cuts > 0 ? (costs.cutSetup ?? 0) : 0);
          keep(counted, `${segments}|${state.used + n}`, { segments, used: state.used + n, cost: total });
        }
      }
    }
    states = new Map();
    for (const state of counted.values()) keep(states, `${state.segments}`, state);
  }
  return states;
}

function makes({ cutting, jointLoss = 0 }, product, segments) {
  const width = sum(segments) - jointLoss * (segments.length - 1);
  const ends = segments.slice(1).map((_, n) => sum(segments.slice(0, n + 1)) - jointLoss * n);
  return (
    width >= product.width &&
    width <= (product.maxWidth ?? product.width) &&
    segments.length <= (product.maxPieces ?? Infinity) &&
    (segments.length === 1 ||
      segments.every((length) => length >= (cutting.minSegment ?? 0) && length > jointLoss)) &&
    !product.noJointZones?.some(([from, to]) => ends.some((end) => end > from && end - jointLoss < to))
  );
}

/** The least expected cost or the most output, or null when no plan keeps to the rules. */
export function bruteForce(problem) {
  const { products, costs = {}, jointLoss = 0 } = problem;
  const cuts = cheapestCuts(problem);
  const widest = Math.max(...products.map((product) => product.maxWidth ?? product.width));
  const sequences = [[]];
  for (const sequence of sequences) {
    for (let next = jointLoss + 1; sum(sequence) + next - jointLoss * sequence.length <= widest; next++) {
      const isJoinable =
        sequence.length === 0 || Math.min(next, ...sequence) >= (problem.cutting.minSegment ?? 0);
      if (isJoinable && cuts.has(`${sorted([...sequence, next])}`)) sequences.push([...sequence, next]);
    }
  }

  const states = new Map([["", { segments: [], made: products.map(() => 0), cost: 0 }]]);
  for (const sequence of sequences.slice(1)) {
    const makeable = [...products.keys()].filter((k) => makes(problem, products[k], sequence));
    const each = (costs.production ?? 0) + (costs.joint ?? 0) * (sequence.length - 1);
    const setup = sequence.length > 1 ? (costs.setup ?? 0) : 0;
    const running =
      makeable.length > 0
        ? [...states.values()].map((state) => ({ ...state, cost: state.cost + setup }))
        : [];
    for (const state of running) {
      const segments = sorted([...state.segments, ...sequence]);
      for (const k of cuts.has(`${segments}`) ? makeable : []) {
        const next = { segments, made: state.made.with(k, state.made[k] + 1), cost: state.cost + each };
        keep(states, `${segments}|${next.made}`, next);
        running.push(next);
      }
    }
  }

  const plans = [...states.values()];
  if (goalOf(problem) === "max-output")
    return Math.max(...plans.map(({ made }) => sum(made.map((n, k) => n * (products[k].value ?? 1)))));
  const { outlooks } = new Evaluator(problem);
  const recourse = (made, k) =>
    outlooks[k].chanceOfMeetingDemand(made) < (products[k].serviceLevel ?? 0) - 1e-9
      ? Infinity
      : (products[k].surplusCost ?? 0) * outlooks[k].surplus(made) +
        products[k].shortageCost * outlooks[k].shortage(made);
  const best = Math.min(
    ...plans.map(({ segments, made, cost }) => cost + cuts.get(`${segments}`).cost + sum(made.map(recourse))),
  );
  return best === Infinity ? null : best;
}
