import { randomStream } from "@skive/core";
import { describe, expect, it } from "vitest";
import { dragonfly, minimise, particleSwarm, randomSearch } from "../../src/index.js";
import { levyStep } from "../../src/optimisers/levy.js";

const sum = (x, term) => x.reduce((total, value, d) => total + term(value, d), 0);
/** Each has its minimum, 0, away from the centre of the box, where a bias could find it by accident. */
const FUNCTIONS = [
  ["sphere", 100, (x) => sum(x, (v) => (v - 30) ** 2)],
  ["Rosenbrock", 5, (x) => sum(x.slice(1), (v, d) => 100 * (v - x[d] ** 2) ** 2 + (1 - x[d]) ** 2)],
  ["Rastrigin", 5.12, (x) => sum(x, (v) => (v - 2) ** 2 + 10 - 10 * Math.cos(2 * Math.PI * v))],
];

async function medianMinimum(optimiser, objective, reach, dimensions) {
  const box = { lower: Array(dimensions).fill(-reach), upper: Array(dimensions).fill(reach) };
  const values = [];
  for (let seed = 1; seed <= 9; seed++)
    values.push((await minimise(optimiser, { objective, ...box, iterations: 300, seed })).value);
  return values.sort((a, b) => a - b)[4];
}

describe.each([dragonfly(), particleSwarm()])("$name", (optimiser) => {
  it.each(FUNCTIONS)("minimises the %s function in 2 dimensions", async (_, reach, objective) => {
    expect(await medianMinimum(optimiser, objective, reach, 2)).toBeLessThan(0.005);
  });

  it.each(FUNCTIONS)("beats random search on the %s function in 5", async (_, reach, objective) => {
    const control = await medianMinimum(randomSearch(), objective, reach, 5);
    expect(await medianMinimum(optimiser, objective, reach, 5)).toBeLessThan(0.75 * control);
  });
});

describe("a dragonfly's step", () => {
  const STILL = { separation: 0, alignment: 0, cohesion: 0, food: 0, enemy: 0, inertia: 0 };

  /** Where the first of these dragonflies is after each move, on a line from 0 to 100. The last is the enemy. */
  function flown(weights, places, ...times) {
    const positions = places.map((place) => Float64Array.of(place));
    const move = dragonfly({ ...STILL, ...weights }).start({
      lower: Float64Array.of(0),
      upper: Float64Array.of(100),
      positions,
      values: Float64Array.from(places.keys()),
      best: Float64Array.of(4),
      random: randomStream(1),
    });
    return times.map((elapsed) => {
      move(elapsed);
      return positions.map(([place]) => place);
    });
  }

  it.each([
    [{ separation: 0.5 }, 10 + 0.5 * (2 + 6)],
    [{ cohesion: 0.5 }, 10 + 0.5 * (14 - 10)],
    [{ food: 0.5 }, 10 + 0.5 * (4 - 10)],
    [{ enemy: 0.05 }, 10 + 0.05 * (90 + 10)],
    [{ enemy: 1 }, 10 + 10],
  ])("follows %o, among the neighbours within its radius", (weights, place) => {
    expect(flown(weights, [10, 12, 16, 90], 0)[0][0]).toBeCloseTo(place);
  });

  it("keeps some of its own last step, and of its neighbours'", () => {
    expect(flown({ food: 0.5, inertia: 0.5 }, [10, 12], 1, 1)[1][0]).toBeCloseTo(7 - 1.5 - 0.5 * 3);
    expect(flown({ food: 0.5, alignment: 0.2 }, [10, 12], 1, 1)[1][0]).toBeCloseTo(7 - 1.5 - 0.2 * 4.6);
  });

  it("sees the same neighbours whether or not the radius covers the whole box", () => {
    const [whole, part] = [1, 0].map((elapsed) => flown({ cohesion: 0.5 }, [10, 12, 16, 19], elapsed)[0]);
    for (const [n, place] of whole.entries()) expect(place).toBeCloseTo(part[n], 9);
  });

  it("is a Lévy flight when it has no neighbour", () => {
    expect(flown({ food: 1 }, [10, 90], 0)[0][0]).toBeCloseTo(10 + 10 * levyStep(randomStream(1)), 9);
  });
});

it("draws Lévy steps whose tail falls as the power 1.5", () => {
  const random = randomStream(1);
  const steps = Array.from({ length: 400_000 }, () => Math.abs(levyStep(random)));
  const beyond = (size) => steps.filter((step) => step > size).length;
  expect(Math.log(beyond(0.05) / beyond(0.2)) / Math.log(4)).toBeCloseTo(1.5, 1);
});
