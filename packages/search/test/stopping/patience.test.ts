import { expect, it } from "vitest";
import { Patience } from "../../src/stopping/patience.js";

/** The steps taken, each of one unit of work, on a plan that costs 1,000,000. */
async function stepsTaken({ gap, gainAt = () => 0, thorough = false, scale = 1 }) {
  const search = { plan: [], cost: 1e6, bound: 1e6 - gap, spending: 1e6, settings: { thorough } };
  const patience = new Patience(search, { least: 5, usual: 10, most: 50 }, scale);
  while (patience.remains)
    await patience.spend(async () => {
      search.cost -= gainAt(patience.work);
      return 1;
    });
  return patience.work;
}

it("waits longer the wider the gap, and not at all for one that nobody would notice", async () => {
  const gaps = [50, 500, 4000, 8000, 1e5];
  expect(await Promise.all(gaps.map((gap) => stepsTaken({ gap })))).toEqual([0, 5, 10, 40, 50]);
});

it("starts afresh after a notable gain, and not after a trifle", async () => {
  expect(await stepsTaken({ gap: 1e5, gainAt: (step) => (step === 29 ? 200 : 0) })).toBe(80);
  expect(await stepsTaken({ gap: 1e5, gainAt: (step) => (step === 29 ? 100 : 0) })).toBe(50);
});

it("leaves a large problem early, unless its small gains are on pace to be notable", async () => {
  expect(await stepsTaken({ gap: 1e5, scale: 5, gainAt: () => 0.1 })).toBe(10);
  expect(await stepsTaken({ gap: 1e5, scale: 5, gainAt: (step) => (step < 151 ? 1 : 0) })).toBe(161);
});

it("goes on for the last digit when it is thorough", async () => {
  expect(await stepsTaken({ gap: 50, thorough: true, gainAt: (step) => (step === 29 ? 1 : 0) })).toBe(110);
});
