import { describe, expect, it } from "vitest";
import { evaluatePlan, parsePlan, parseProblem } from "../../src/index.js";
import { knownOptima } from "../oracle/known-problems.js";

const problem = parseProblem({
  version: 1,
  items: [{ id: "bar", width: 100, available: 5, cost: 50 }],
  products: [
    { id: "tube", width: 130, demand: 2, shortageCost: 900, maxPieces: 3, noJointZones: [[40, 60]] },
  ],
  jointLoss: 2,
  cutting: { kerf: 1, endLoss: 4, minSegment: 10, minLeftover: 20, leftoverValue: 0.5 },
  costs: { joint: 7, cut: 3, setup: 11, cutSetup: 13 },
});
const tubes = (segments) => [{ product: "tube", repeat: 2, pieces: [], segments }];
const oneToABar = (segments) => segments.map((width) => ({ item: "bar", repeat: 2, segments: [width] }));

it.each(knownOptima("small-cutting"))(
  "prices the known plan of $problem.name",
  ({ problem, plan, optimum }) => {
    const { runs, cuts } = parsePlan(plan);
    const { objective, faults } = evaluatePlan(parseProblem(problem), runs, cuts);
    expect(faults).toEqual([]);
    expect(objective).toBeCloseTo(optimum, 3);
  },
);

it("counts cuts, scrap and leftovers", () => {
  const cuts = [
    { item: "bar", repeat: 2, segments: [96] },
    { item: "bar", repeat: 1, segments: [36, 36] },
  ];
  expect(evaluatePlan(problem, tubes([96, 36]), cuts)).toMatchObject({
    faults: [],
    costs: { material: 144.5, production: 6, joints: 14, setups: 24 },
    objective: 188.5,
    cutting: {
      costs: { cuts: 6, setups: 13, leftoverCredit: 5.5 },
      cuts: 2,
      setups: 1,
      scrap: 14,
      leftovers: [{ item: "bar", width: 22, count: 1 }],
    },
  });
});

describe("names the rule that a plan breaks", () => {
  it.each([
    [[40, 92], undefined],
    [[62, 70], undefined],
    [[41, 91], /joint at 41, in tube's no-joint zone from 40 to 60/],
    [[61, 71], /joint at 61/],
    [[96, 37], /131 wide, over the maxWidth of 130/],
    [[96, 35], /129 wide, and tube needs 130/],
    [[96, 29, 9], /under the minSegment of 10/],
    [[30, 40, 30, 36], /over the maxPieces of 3/],
    [[97, 35], /needs 1 more than a piece of bar has/],
  ])("%j", (segments, fault) => {
    const faults = evaluatePlan(problem, tubes(segments), oneToABar(segments)).faults.join(" ");
    expect(faults).toMatch(fault ?? /^$/);
  });

  it("when the segments that are cut are not those that are joined", () => {
    expect(evaluatePlan(problem, tubes([96, 36]), oneToABar([96, 37])).faults).toEqual([
      "The plan cuts 2 fewer segments of 36 than it joins.",
      "The plan cuts 2 more segments of 37 than it joins.",
    ]);
  });
});

it.each([
  [{ cutting: undefined }, /noJointZones.*needs cutting/],
  [{ maxSetups: 3 }, /maxSetups.*does not work with cutting/],
  [{ allowOversize: true }, /allowOversize/],
  [{ costs: { setupPerItem: 1 } }, /setupPerItem/],
  [{ products: [{ ...problem.products[0], noJointZones: [[60, 40]] }] }, /ends before it starts/],
  [{ items: [{ id: "coil", width: 2e6 }] }, /more than 10,000 times/],
])("refuses %j", (change, message) => {
  expect(() => parseProblem({ ...problem, ...change })).toThrow(message);
});
