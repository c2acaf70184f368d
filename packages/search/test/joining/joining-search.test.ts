import { patternOf } from "@skive/core";
import { loadSolver } from "@skive/solver-adapters/highs";
import { expect, it } from "vitest";
import { JoiningSearch } from "../../src/internal.js";

const solver = await loadSolver();
const items = [{ id: "free", width: 5, available: 40 }];
const products = [{ id: "P", width: 10, demand: 7, shortageCost: 9 }];
const problem = { version: 1, items, products, costs: { setup: 4 } };
const pairs = (repeat) => [{ pattern: patternOf([0, 0]), product: 0, repeat }];

it("makes no unit beyond a firm order, though it would cost nothing", () => {
  const search = new JoiningSearch(problem, { solver });
  search.offer(pairs(10));
  expect(search.result("proof")).toMatchObject({ objective: 4, runs: [{ repeat: 7 }] });
});

it("refuses a plan that overdraws the stock, and reads back what it writes", () => {
  const search = new JoiningSearch(problem, { solver });
  expect(search.offer(pairs(21))).toBe(false);
  expect(search.read(search.write(pairs(3)))).toEqual(pairs(3));
});

it("never returns a bound beyond its own plan", () => {
  const search = new JoiningSearch(problem, { solver });
  search.offer(pairs(7));
  search.raiseBound(5);
  expect(() => search.result("proof")).toThrow(/beyond its own plan/);
});

it("says which stopping rule fired", () => {
  const reasonAt = (bound, options) => {
    const search = new JoiningSearch(problem, { solver, ...options });
    search.offer(pairs(7));
    search.raiseBound(bound);
    return search.stopReason;
  };
  expect(reasonAt(3)).toBeUndefined();
  expect(reasonAt(3, { gap: 0.25 })).toBe("gap");
  expect(reasonAt(3, { timeLimit: 0 })).toBe("time-limit");
  expect(reasonAt(3, { signal: AbortSignal.abort() })).toBe("interrupt");
  expect(reasonAt(4, { timeLimit: 0 })).toBe("proof");
});
