import { describe, expect, it } from "vitest";
import { dragonfly, minimise, particleSwarm, randomSearch } from "../../src/index.js";

const box = { lower: [-1, 5, 3], upper: [2, 500, 3] };
const objective = ([x, y]) => Math.abs(x) + y;

describe.each([dragonfly(), particleSwarm(), randomSearch()])("$name", (optimiser) => {
  it("spends its budget inside the box, and returns the best point that it tried", async () => {
    const tried = [];
    const watched = (position) => {
      tried.push([...position]);
      return objective(position);
    };
    const found = await minimise(optimiser, { ...box, objective: watched, swarmSize: 7, iterations: 11 });
    expect([tried.length, found.evaluations, found.iterations]).toEqual([77, 77, 11]);
    expect(tried.every((point) => point.every((x, d) => x >= box.lower[d] && x <= box.upper[d]))).toBe(true);
    expect(found.value).toBe(Math.min(...tried.map(objective)));
    expect(objective(found.position)).toBe(found.value);
  });

  it("repeats for a seed", async () => {
    const run = (seed) => minimise(optimiser, { ...box, objective, iterations: 5, seed });
    expect(await run(3)).toEqual(await run(3));
    expect(await run(3)).not.toEqual(await run(4));
  });

  it("passes over points where the objective is NaN", async () => {
    const { value } = await minimise(optimiser, { ...box, objective: ([x]) => Math.sqrt(x) });
    expect(value).toBeLessThan(0.1);
  });
});

it("reports each iteration, and ends on an abort from outside", async () => {
  const values = [];
  const onProgress = ({ value }) => values.push(value);
  const options = { ...box, objective, iterations: 1e9, signal: AbortSignal.timeout(1), onProgress };
  const { iterations, value } = await minimise(dragonfly(), options);
  expect(values).toHaveLength(iterations);
  expect(values.at(-1)).toBe(value);
});

it.each([
  [{ lower: [0] }, /1 lower bounds and 3 upper/],
  [{ lower: [3, 5, 3] }, /Dimension 0/],
  [{ upper: [2, Infinity, 3] }, /Dimension 1/],
  [{ swarmSize: 0 }, /swarmSize is 0/],
  [{ iterations: 2.5 }, /iterations is 2.5/],
])("refuses %o", async (fault, message) => {
  await expect(minimise(dragonfly(), { ...box, objective, ...fault })).rejects.toThrow(message);
});
