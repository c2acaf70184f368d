import { evaluatePlan, type Problem, type Result } from "@skive/core";
import { describe, expect, it } from "vitest";
import * as io from "../../src/index.js";
import { MILL, MILL_RUNS, resultFor, run } from "../plans.js";
import { readOrders, readStock } from "../reading.js";

const OPEN: Partial<Result> = { status: "feasible", stoppedBy: "time-limit", bound: 810, gap: 2 / 812 };
const oneLine = (text: string) => text.replace(/\s+/g, " ");

describe("the terminal report", () => {
  it("has runs by set-up, products, costs and the gap", () => {
    expect(io.resultText(MILL, resultFor(MILL, MILL_RUNS, OPEN))).toMatchInlineSnapshot(`
      "Week 12

      Make 8 units of Narrow and 6 units of Wide, at an expected cost of 812.00 EUR; this is proven within
      0.25% of the best possible.

      Plan: 2 set-ups
        Set-up  Repeat  Product  Width (mm)  Trim  Pieces in each unit
             1       6  Narrow         1220    20  Oak (700) + R520
                     6  Wide           1220     0  the same
             2       2  Narrow         1280    80  Oak (700) + 2 × Ash (290)

        Uses 30 pieces, 17,200 mm in all, with 16 joints and a trim of 280 mm (1.63%).

      Products
        Product  Width (mm)  Make  Mean demand  Mean short  Mean over  Chance demand is met
        Narrow         1200     8          8.0         2.0        2.0                 50.0%
        Wide           1220     6          6.0         0.0        0.0                100.0%

      Costs
        Part                 Cost (EUR)
        Material                 492.00
        Production                70.00
        Set-ups                   50.00
        Shortage (expected)      200.00
        Total                    812.00

      Search
        No plan, of any patterns, can cost less than 810.00 EUR, so a better one could save at most 2.00
        EUR (0.25%).
        The search ended at the time limit. More time may find a better plan. Method column-generation,
        solver highs, seed 1, 0.25 s.
      "
    `);
  });

  it("gives the causes when there is no plan", () => {
    const causes = [{ product: "Wide", rule: "stock" as const, message: "Wide cannot be made." }];
    const text = io.resultText(
      MILL,
      resultFor(MILL, [], { status: "infeasible", objective: null, bound: null, causes }),
    );
    expect(text).toContain("No plan can meet all the rules.\n\nWhy\n  Wide cannot be made.\n");
    expect(text).not.toContain("Costs");
  });

  it("says that the two-phase figures hold only for their pool, and tells the risk", () => {
    const estimate = (mean: number) => ({ mean, variance: 1, low: mean - 2, high: mean + 2 });
    const round = { relaxed: false, poolSize: 7, poolBound: estimate(800), poolGap: estimate(12) };
    const saa = {
      replications: 30,
      sampleSize: 100,
      referenceSize: 400,
      confidence: 0.95,
      generator: "pso",
      poolSize: 7,
    };
    const risk = {
      level: 0.9,
      weight: 0.5,
      cvar: 1300,
      objective: 1056,
      gap: 0.01,
      status: "feasible",
      scenarios: 2000,
    };
    const claims = { saa: { ...saa, rounds: [round] }, risk } as Partial<Result>;
    const text = oneLine(io.resultText(MILL, resultFor(MILL, MILL_RUNS, claims)));
    expect(text).toMatch(
      /pool bound is 800.00 EUR \(798.00 to 802.00\).* hold only for plans from this pool/,
    );
    expect(text).toContain("worst 10% of 2,000 outcomes, where it costs 1,300.00 EUR");
    expect(text).toContain("within 1% of the best balance of cost and risk");
  });

  it("gives the verdict on a plan from elsewhere", () => {
    expect(io.evaluationText(MILL, evaluatePlan(MILL, MILL_RUNS))).toContain(
      "The plan is valid. Make 8 units",
    );
    const faulty = evaluatePlan(MILL, [run("Wide", 1, { Oak: 1 }), run("Wide", 1, { Elm: 1 })]);
    expect(io.evaluationText(MILL, faulty)).toContain("it has 2 faults.\n\nFaults\n  Run 1 is 700 wide");
  });

  it("wraps between pieces, and lines up wide characters", () => {
    const columns = [{ heading: "A" }, { heading: "B" }];
    const rows = [["木材", `${"x".repeat(20)} + 2 × ${"y".repeat(10)}`]];
    expect(io.tableText({ columns, rows }, 30).split("\n")).toEqual([
      "A     B",
      `木材  ${"x".repeat(20)}`,
      `      + 2 × ${"y".repeat(10)}`,
    ]);
  });
});

describe("the answer", () => {
  it("bounds an output", async () => {
    const { problem } = await readStock("Width (mm),qty\n1500,4");
    const result = resultFor(problem, [run("3000", 1, { 1500: 2 })], { ...OPEN, bound: 2 });
    expect(io.answerSentence(problem, result)).toBe("Make 1 unit of 3000 mm; no plan can make more than 2.");
  });

  it("speaks of units and material, never money, for orders with no costs", async () => {
    const { problem } = await readOrders("Width (mm),qty\n500,7", "id,width,qty\nP,1000,5");
    const best = resultFor(problem, [run("P", 3, { 500: 2 })]);
    const worse = resultFor(problem, [run("P", 2, { 500: 2 })], { ...OPEN, bound: best.objective });
    expect(io.answerSentence(problem, worse)).toBe(
      "Make 2 units of P from 2000 mm of stock, which leaves 3 units short; a better plan could fill at most 1 more.",
    );
    expect(io.resultText(problem, worse) + io.resultHtml(problem, best).split("</style>")[1]).not.toMatch(
      /cost/i,
    );
  });

  it("never rounds a claim in its own favour", () => {
    expect(io.answerSentence(MILL, resultFor(MILL, MILL_RUNS, { ...OPEN, gap: 0.00201 }))).toContain(
      "within 0.21%",
    );
    expect([0, 1e-5, 0.5, 0.99999, 1].map((share) => io.formatPercent(share)).join(" ")).toBe(
      "0% <0.1% 50% >99.9% 100%",
    );
  });
});

it.each([
  ['12 3/16"', 54.5, '54 1/2"'],
  [`4' 6"`, 54.5, `4' 6 1/2"`],
  [`4' 6"`, 0.1, "0.1 in"],
  ["12,5 cm", 12345.25, "12 345,25 cm"],
  ["12.5", 100, "100"],
])("shows widths as an author of %s would", async (cell, width, shown) => {
  expect(io.formatWidth(width, (await readStock(`id\twidth\nA\t${cell}`)).problem)).toBe(shown);
});

describe("a drawing", () => {
  const problem: Problem = {
    version: 1,
    items: [
      { id: "a", width: 502, available: 9 },
      { id: "b", width: 3, available: 900 },
    ],
    products: [{ id: "P", width: 1000 }],
    jointLoss: 2,
  };
  const [pair, slivers] = io.drawSetups(
    problem,
    resultFor(problem, [run("P", 1, { a: 2 }), run("P", 1, { a: 1, b: 498 })]),
  );

  it("is to scale, with the joint loss taken off", () => {
    expect(
      pair.segments.map(({ start, length }) => [start, length].map((share) => Math.round(share * 1002))),
    ).toEqual([
      [0, 502],
      [502, 500],
    ]);
    expect([pair.length, pair.runs[0].target, pair.runs[0].trimText]).toEqual([1, 1000 / 1002, "2"]);
  });

  it("shows pieces too thin to see as one block", () => {
    expect(slivers.segments.map(({ count }) => count)).toEqual([1, 498]);
    expect(slivers.segments[1].start + slivers.segments[1].length).toBeCloseTo(slivers.length, 12);
  });
});

describe("users' text", () => {
  const text = '"></style><script>x</script>\x1b[2J\u202e\n';
  const problem: Problem = {
    ...MILL,
    name: text,
    unit: text,
    currency: text,
    items: [{ id: text, width: 1300, widthText: text }],
    products: MILL.products.map((product, k) => ({ ...product, id: text + k })),
  };
  const causes = [{ product: null, rule: "stock" as const, message: text }];
  const result = resultFor(problem, [run(`${text}0`, 1, { [text]: 1 })], { ...OPEN, causes });

  it("stays text in the sheet, which loads nothing else", () => {
    const html = io.resultHtml(problem, result);
    expect(html).toContain("&lt;script&gt;");
    expect(html.split("</style>")).toHaveLength(2);
    expect(html).not.toMatch(/<script|\b(src|href)=|https?:/);
  });

  it("cannot command a terminal", () => {
    const report = io.resultText(problem, result);
    expect(report).toContain("\\u001b[2J\\u202e");
    expect(report.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });
});

it("draws each set-up on the sheet, and lists each item to pick", () => {
  const html = io.resultHtml(MILL, resultFor(MILL, MILL_RUNS));
  expect(html.match(/(?<=<svg role="img" aria-label=")[^"]*/g)).toEqual([
    "Oak (700), R520",
    "Oak (700), 2 × Ash (290)",
  ]);
  expect(html.replace(/(<[^>]+>)+/g, " ")).toContain("Ash 290 4 unlimited");
});
