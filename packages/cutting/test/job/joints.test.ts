import { evaluatePlan } from "@skive/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { runs } from "../../../core/test/oracle/small-problems.js";
import { compileJob } from "../../src/job/job.js";
import { fewestSegments, makesUnit } from "../../src/job/joints.js";

const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const units = fc.record({
  width: int(3, 10),
  window: int(0, 2),
  maxPieces: fc.option(int(1, 4), { nil: undefined }),
  zones: fc.array(fc.tuple(int(0, 12), int(0, 6)), { maxLength: 3 }),
  minSegment: int(0, 4),
  jointLoss: int(0, 2),
  longest: int(3, 7),
});

function* sequences(longest, room, lap, before = []) {
  for (let length = lap + 1; length <= Math.min(longest, room); length++) {
    yield [...before, length];
    yield* sequences(longest, room - length + lap, lap, [...before, length]);
  }
}

it("agrees with the evaluator on which segments make a unit, and finds the fewest", () =>
  fc.assert(
    fc.property(units, ({ width, window, maxPieces, zones, minSegment, jointLoss, longest }) => {
      const noJointZones = zones.map(([from, length]) => [from, from + length]);
      const products = [{ id: "P", width, maxWidth: width + window, maxPieces, noJointZones }];
      const problem = {
        version: 1,
        items: [{ id: "B", width: 99, available: 99 }],
        products,
        jointLoss,
        cutting: { minSegment },
      };
      const job = compileJob(problem, 1e6);
      let fewest = Infinity;
      for (const segments of sequences(longest, width + window, jointLoss)) {
        if (segments.reduce((sum, length) => sum + length - jointLoss, jointLoss) < width - 1) continue;
        const plan = [
          [{ product: "P", repeat: 1, pieces: [], segments }],
          [{ item: "B", repeat: 1, segments }],
        ];
        const isValid = evaluatePlan(problem, ...plan).faults.length === 0;
        expect(makesUnit(job, job.orders[0], segments)).toBe(isValid);
        if (isValid) fewest = Math.min(fewest, segments.length);
      }
      expect(fewestSegments(job, job.orders[0], longest)).toBe(fewest);
    }),
    runs(120),
  ));
