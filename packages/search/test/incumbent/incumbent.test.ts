import { describe, expect, it } from "vitest";
import { Incumbent, MAXIMISE, MINIMISE } from "../../src/internal.js";

describe.each([MINIMISE, MAXIMISE])("with sense %d", (sense) => {
  const holding = (value, step) => {
    const incumbent = new Incumbent(sense, { step });
    incumbent.offer("first", sense * value);
    return incumbent;
  };

  it("keeps only a better plan", () => {
    const incumbent = holding(10, 0);
    incumbent.offer("equal", sense * 10);
    incumbent.offer("worse", sense * 11);
    expect(incumbent.plan).toBe("first");
    incumbent.offer("better", sense * 9.5);
    expect(incumbent.plan).toBe("better");
  });

  it("rounds a bound to a step, but not for rounding error, and never loosens it", () => {
    const incumbent = holding(10, 0.5);
    for (const bound of [8 + 1e-9, 3, NaN]) incumbent.tighten(sense * bound);
    expect([incumbent.bound, incumbent.cutoff]).toEqual([sense * 8, sense * 9.5]);
    expect([9.5, 9.6].map((bound) => incumbent.canBeBeatenWithin(sense * bound))).toEqual([true, false]);
  });

  it("is optimal once no better plan exists", () => {
    const incumbent = holding(10, 0);
    incumbent.tightenOverBetter(sense * Infinity);
    expect(incumbent).toMatchObject({ bound: sense * 10, isOptimal: true });
  });
});
