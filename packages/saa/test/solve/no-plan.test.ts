import { loadSolver } from "@skive/solver-adapters/highs";
import { describe, expect, it } from "vitest";
import { solve } from "../../src/index.js";

const solver = await loadSolver();

describe("with no plan, it names the cause", () => {
  const product = (id, width, demand) => ({ id, width, demand, serviceLevel: 0.9 });
  const items = [
    { id: "a", width: 5, available: 8 },
    { id: "b", width: 7, available: 2 },
  ];
  it.each([
    [
      "one product's stock",
      { products: [product("P", 10, 1), product("Q", 12, 9)] },
      { product: "Q", rule: "stock" },
    ],
    [
      "the stock of all together",
      { products: [product("P", 10, 3), product("Q", 12, 3)] },
      { product: null, rule: "stock" },
    ],
    ["maxSetups", { products: [product("P", 10, 5)], maxSetups: 1 }, { product: "P", rule: "maxSetups" }],
    [
      "maxPieces",
      { products: [{ ...product("P", 15, 1), maxPieces: 2 }] },
      { product: "P", rule: "maxPieces" },
    ],
  ])("%s", async (_, rest, cause) => {
    const result = await solve({ version: 1, items, ...rest }, { solver });
    expect(result).toMatchObject({ status: "infeasible", objective: null, runs: [] });
    expect(result.causes[0]).toMatchObject(cause);
  });
});
