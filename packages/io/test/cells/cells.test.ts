import { describe, expect, it } from "vitest";
import { parseUncertain, uncertainToText } from "../../src/index.js";
import { readOrders, readStock, refusal } from "../reading.js";

const tabbed = (cell: string) => `width\tqty\n${cell}\t1\n`;

describe("a width", () => {
  it.each([
    ["1200", 1200, undefined],
    ["12.5", 12.5, undefined],
    ["12,5", 12.5, undefined],
    ["0,125", 0.125, undefined],
    ["1,200.5", 1200.5, undefined],
    ["1.200,5", 1200.5, undefined],
    ["1 200,5", 1200.5, undefined],
    ["1\u202f200", 1200, undefined],
    ["1'200.5", 1200.5, undefined],
    ["1,200,000", 1_200_000, undefined],
    ["1.2E+03", 1200, undefined],
    ["１２００", 1200, undefined],
    ["1200mm", 1200, "mm"],
    ["1,2 Meter", 1.2, "m"],
    ["2.65 kg", 2.65, "kg"],
    ["12 3/16", 12.1875, undefined],
    ['12 3/16"', 12.1875, "in"],
    ["12-3/16 in", 12.1875, "in"],
    ['3/4"', 0.75, "in"],
    ["12½″", 12.5, "in"],
    [`4' 6"`, 54, "in"],
    [`4'-6 1/2"`, 54.5, "in"],
    ["4’ 6”", 54, "in"],
    ["4 ft 6 in", 54, "in"],
    ["4'", 4, "ft"],
  ])("reads %s", async (cell, width, unit) => {
    const { problem } = await readStock(tabbed(cell));
    expect([problem.items[0].width, problem.unit]).toEqual([width, unit]);
  });

  it.each([
    ["12o0", "is not a width"],
    ["1,20,0", "is not a width"],
    ["500 3", "is not a width"],
    ["1200/3", "is not a width"],
    ["10²", "is not a width"],
    [`4' 60"`, "is not a width"],
    ["12 cubits", "unit that is not known"],
    ["0", "must be above 0"],
    ["-5", "must be above 0"],
    ["1/3", "more than 6 decimal places"],
  ])("refuses %s", async (cell, message) => {
    expect((await refusal(readStock(tabbed(cell)))).message).toMatch(
      new RegExp(`row 2, column "width": .*${message}`),
    );
  });
});

describe("a demand or a yield", () => {
  const product = async (demand: string, share = "1") =>
    (await readOrders("500\n", `width\tdemand\tyield\n1000\t${demand}\t${share}\n`)).problem.products[0];
  const normal = (mean: number, sd: number) => ({ type: "normal", mean, sd });

  it.each([
    ["40", 40],
    ["40 pcs", 40],
    ["poisson(210)", { type: "poisson", mean: 210 }],
    ["Poisson (2,5)", { type: "poisson", mean: 2.5 }],
    ["normal(200, 30)", normal(200, 30)],
    ["normal(200,30)", normal(200, 30)],
    ["normal(200,5; 30,5)", normal(200.5, 30.5)],
    ["200 ± 30", normal(200, 30)],
    ["200+/-30", normal(200, 30)],
    ["200 ± 10%", normal(200, 20)],
    ["negative binomial(20, 8)", { type: "negative-binomial", mean: 20, sd: 8 }],
    ["empirical(10: 3, 20: 1)", { type: "empirical", values: [10, 20], weights: [3, 1] }],
  ])("reads the demand %s", async (cell, demand) => expect((await product(cell)).demand).toEqual(demand));

  it.each([
    ["0.9", 0.9],
    ["90%", 0.9],
    ["92,3 %", 0.923],
    ["90% ± 2%", normal(0.9, 0.02)],
    ["90 ± 2%", normal(0.9, 0.02)],
    ["90% ± 0.5", normal(0.9, 0.005)],
    ["0.9 ± 0.02", normal(0.9, 0.02)],
    ["beta(90%, 2%)", { type: "beta", mean: 0.9, sd: 0.02 }],
  ])("reads the yield %s", async (cell, share) => expect((await product("1", cell)).yield).toEqual(share));

  it.each([
    ["poison(3)", "1", 'Did you mean "poisson"'],
    ["normal(200)", "1", "Write normal(mean, sd)"],
    ["lots", "1", "is not a number or a distribution"],
    ["negative-binomial(20, 2)", "1", 'column "demand": its sd is too small'],
    ["1", "90", "must be from 0 to 1"],
    ["1", "normal(90, 2)", "far above 100%"],
  ])("refuses %s with a yield of %s", async (demand, share, message) => {
    expect((await refusal(product(demand, share))).message).toContain(message);
  });

  it.each([
    "40",
    "poisson(210)",
    "negative-binomial(20, 8)",
    "normal(0.9, 1.125)",
    "lognormal(5, 2)",
    "beta(0.9, 0.02)",
    "uniform(-1, 5)",
    "triangular(1, 2, 5)",
    "empirical(1, 2, 3)",
    "empirical(1: 0.5, 2: 0)",
  ])("writes %s back as it was", (text) => expect(uncertainToText(parseUncertain(text) ?? -1)).toBe(text));

  it("stands alone only when it is readable and possible", () => {
    expect(["90%", "", "1,200", "uniform(5, 1)"].map(parseUncertain)).toEqual([
      0.9,
      undefined,
      undefined,
      undefined,
    ]);
  });
});
