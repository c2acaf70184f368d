import { expect, it } from "vitest";
import { createSampler, exactSample, parseProblem, randomStream, SAMPLING_SCHEMES } from "../../src/index.js";
import { demandProblem } from "../problems.js";

const spread = { type: "uniform", min: 0.5, max: 1 };

it("repeats a stream, and keeps streams apart", () => {
  expect(randomStream(1, "sample", 2)()).toBe(randomStream(1, "sample", 2)());
  expect(randomStream(1, "sample", 2)()).not.toBe(randomStream(1, "sample", 3)());
});

it("puts one Latin hypercube draw in each stratum", () => {
  const draws = SAMPLING_SCHEMES["latin-hypercube"](50, randomStream(1));
  expect(new Set(draws.map((draw) => Math.floor(draw * 50))).size).toBe(50);
});

it("pairs antithetic draws", () => {
  const [a, b] = SAMPLING_SCHEMES.antithetic(3, randomStream(1));
  expect(a + b).toBeCloseTo(1, 15);
});

it("draws the problem's yield once for all products, and a product's own apart", () => {
  const product = (id, own) => ({ id, width: 1, demand: 1, shortageCost: 1, yield: own });
  const problem = parseProblem({
    version: 1,
    items: [],
    yield: spread,
    products: [product("A"), product("B"), product("C", spread)],
  });
  const { yields } = createSampler(problem)(10, randomStream(1));
  expect(yields[0]).toEqual(yields[1]);
  expect(yields[0]).not.toEqual(yields[2]);
});

it("draws scenarios whole and by weight", () => {
  const scenarios = [
    { weight: 3, yield: 0.5, demand: { P: 8 } },
    { weight: 0, demand: { P: 99 } },
    { demand: { P: 6 } },
  ];
  const { demands, yields } = createSampler(demandProblem({}, { scenarios }))(
    100,
    randomStream(1),
    SAMPLING_SCHEMES["latin-hypercube"],
  );
  const outcomes = Array.from(demands[0], (demand, s) => `${demand}@${yields[0][s]}`).sort();
  expect(outcomes).toEqual([...Array(25).fill("6@1"), ...Array(75).fill("8@0.5")]);
  expect([...exactSample(demandProblem({}, { scenarios })).weights]).toEqual([0.75, 0.25]);
  expect(exactSample(demandProblem({}, { scenarios, yield: spread }))).toBeUndefined();
});
