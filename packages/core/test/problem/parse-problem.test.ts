import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError, LIMITS, parseProblem } from "../../src/index.js";
import { fuzz } from "../problems.js";

const item = { id: "a", width: 4, available: 3 };
const product = { id: "P", width: 10, demand: 5, shortageCost: 9 };
const problemWith = (changes) => ({ version: 1, items: [item], products: [product], ...changes });
const productWith = (changes) => problemWith({ products: [{ ...product, ...changes }] });

function messageOf(input) {
  try {
    parseProblem(input, "week.json");
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.message;
  }
  throw new Error("The problem was accepted.");
}

describe("parseProblem", () => {
  it("adds no defaults and drops nothing", () => {
    const input = problemWith({ $schema: "x", name: "n", costs: { setup: 2 }, jointLoss: 0.000001 });
    expect(parseProblem(input)).toEqual(input);
  });

  it("names the file, the field, the value and the remedy", () => {
    expect(messageOf(problemWith({ items: [{ ...item, width: -1 }] }))).toBe(
      "week.json: items[0].width: must be above 0 (found -1). Use a larger number.",
    );
  });

  it("reports every fault at once", () => {
    expect(messageOf(problemWith({ version: 2, items: [{ id: 3, width: "4" }] })).split("\n")).toHaveLength(
      3,
    );
  });

  it.each([
    ["a misspelt field", problemWith({ items: [{ ...item, availble: 1 }] }), 'Did you mean "available"?'],
    [
      "a misspelt distribution",
      productWith({ demand: { type: "poison", mean: 1 } }),
      'Did you mean "poisson"?',
    ],
    [
      "another law's parameter",
      productWith({ demand: { type: "poisson", mean: 1, sd: 1 } }),
      "demand.sd: is not a known field",
    ],
    ["seven decimal places", productWith({ width: 1.0000001 }), "more than 6 decimal places"],
    ["a repeated id", problemWith({ items: [item, item] }), "items[1].id: is used twice"],
    ["a negative cost", problemWith({ costs: { setup: -1 } }), "costs.setup: must be at least 0"],
    ["a yield in percent", problemWith({ yield: 90 }), "yield: must be at most 1"],
    [
      "a narrow negative binomial",
      productWith({ demand: { type: "negative-binomial", mean: 9, sd: 3 } }),
      "sd² > mean",
    ],
    ["a wide beta", problemWith({ yield: { type: "beta", mean: 0.5, sd: 0.5 } }), "Use an sd below 0.5"],
    [
      "a mode out of range",
      productWith({ demand: { type: "triangular", min: 1, mode: 5, max: 3 } }),
      "from 1 to 3",
    ],
    [
      "too few weights",
      productWith({ demand: { type: "empirical", values: [1, 2], weights: [1] } }),
      "one weight for each",
    ],
    [
      "certain service",
      productWith({ demand: { type: "poisson", mean: 1 }, serviceLevel: 1 }),
      "can never be met",
    ],
    [
      "no reason to make anything",
      productWith({ shortageCost: undefined }),
      "shortageCost or a serviceLevel",
    ],
    ["a window below the width", productWith({ maxWidth: 9 }), "below the product's width"],
    ["a joint that eats the product", problemWith({ jointLoss: 10 }), "loss at one joint"],
    [
      "demand for only some",
      problemWith({ products: [product, { id: "Q", width: 1 }] }),
      "products[1].demand: is missing",
    ],
    [
      "unlimited max output",
      { version: 1, items: [{ id: "a", width: 1 }], products: [{ id: "P", width: 2 }] },
      "no limit",
    ],
    ["a scenario that skips a product", problemWith({ scenarios: [{ demand: {} }] }), "demand.P: is missing"],
    [
      "a scenario for no product",
      problemWith({ scenarios: [{ demand: { P: 1, p: 1 } }] }),
      "is not a product",
    ],
    ["too many items", problemWith({ items: new Array(LIMITS.items + 1) }), "limit of 20,000 items"],
  ])("refuses %s", (_, input, words) => {
    expect(messageOf(input)).toContain(words);
  });

  it("keeps the scenario demand of a product called __proto__", () => {
    const scenarios = JSON.parse('[{ "demand": { "__proto__": 7 } }]');
    const parsed = parseProblem({ ...productWith({ id: "__proto__" }), scenarios });
    expect(Object.entries(parsed.scenarios[0].demand)).toEqual([["__proto__", 7]]);
  });

  it("gives a problem or an InputError for any value in any field", () => {
    const places = [
      (value) => value,
      ...["items", "products", "yield", "costs", "scenarios", "jointLoss", "maxSetups"].map(
        (key) => (value) => problemWith({ [key]: value }),
      ),
      ...["id", "width", "demand", "yield", "maxPieces", "serviceLevel"].map(
        (key) => (value) => productWith({ [key]: value }),
      ),
      (value) => problemWith({ scenarios: [{ demand: value }] }),
      (value) => productWith({ demand: { type: value } }),
    ];
    fc.assert(
      fc.property(fc.constantFrom(...places), fc.oneof(fc.jsonValue(), fc.double()), (place, value) => {
        try {
          expect(parseProblem(place(value))).toEqual(place(value));
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.issues.length).toBeGreaterThan(0);
        }
      }),
      fuzz(500),
    );
  });
});
