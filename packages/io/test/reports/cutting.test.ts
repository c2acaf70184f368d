import { evaluatePlan, type Problem } from "@skive/core";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { parseWorkbook } from "../../src/files/workbook.js";
import { evaluationText, planTables, resultHtml, resultText, writeResult } from "../../src/index.js";
import { reasonToCut, workLists } from "../../src/internal.js";
import { resultFor, run } from "../plans.js";
import { file } from "../reading.js";

const join = (product, repeat, segments) => ({ product, repeat, pieces: [], segments });
const saw = (item, repeat, segments) => ({ item, repeat, segments });
const csvOf = async (problem, result) =>
  Papa.parse(new TextDecoder().decode(await writeResult(problem, result, "csv")), {
    header: true,
    skipEmptyLines: true,
  }).data;

const TUBES: Problem = {
  version: 1,
  unit: "mm",
  items: [
    { id: "Long", width: 1000, available: 9, cost: 100, material: "Steel", details: { Rack: "R1" } },
    { id: "Short", width: 610, available: 4, cost: 60, material: "Steel" },
    { id: "Rod", width: 800, cost: 10, material: "Brass" },
  ],
  products: [
    {
      id: "Loop",
      width: 900,
      demand: 4,
      shortageCost: 900,
      material: "Steel",
      noJointZones: [[0, 500]],
      details: { Job: "J-7" },
    },
    { id: "Stub", width: 600, demand: 1, shortageCost: 900, material: "Steel" },
    { id: "Pin", width: 600, demand: 1, shortageCost: 900, material: "Brass" },
  ],
  jointLoss: 10,
  cutting: { kerf: 5, endLoss: 10, minLeftover: 150, leftoverValue: 0.5 },
  costs: { cut: 1, cutSetup: 7, setup: 11, joint: 3 },
};
const TUBE_PLAN = resultFor(
  TUBES,
  [join("Pin", 1, [600]), join("Loop", 4, [600, 310]), join("Stub", 1, [600])],
  {
    cuts: [
      saw("Rod", 1, [600]),
      saw("Long", 3, [310, 600]),
      saw("Short", 1, [600]),
      saw("Long", 1, [600, 310]),
    ],
  },
);

describe("the saw list and the joining list", () => {
  test("say where each segment goes, and where it comes from", () => {
    const text = resultText(TUBES, TUBE_PLAN).replace(/ +/g, " ");
    for (const words of [
      "Saw list: 6 bars",
      "S1 4 × Long (1000 mm) · Rack: R1",
      "1 × A 600 mm 4 for J1 (Loop)",
      "Scrap the remainder of 70 mm.",
      "1 × A 600 mm 1 for Stub (no joint)\n No cut but the ends.",
      "1 × C 600 mm 1 for Pin (no joint)\n Keep the remainder of 185 mm.",
      "J1 4 × Loop (900 mm) · Job: J-7",
      "1 × B 310 mm 4 from S1\n Joint at 600. No joint from 0 to 500.",
    ])
      expect(text).toContain(words);
  });

  test("give only the clear stretch around a joint, where the zones are many", () => {
    const problem = structuredClone(TUBES);
    problem.products[0].noJointZones = [
      [800, 900],
      [0, 100],
      [400, 550],
      [200, 300],
      [640, 700],
    ];
    expect(workLists(problem, TUBE_PLAN)[1].entries[0].notes).toEqual([
      "Joint at 600 (clear from 550 to 640).",
    ]);
  });

  test("are to scale, with the end loss, kerfs and laps", () => {
    const [bar, unit] = workLists(TUBES, TUBE_PLAN).map(({ entries }) => entries[0].strip);
    const ends = (extents, scale) =>
      extents.map(
        ({ start, length }) => `${Math.round(start * scale)}-${Math.round((start + length) * scale)}`,
      );
    expect(ends(bar.spans, 1000)).toEqual(["0-10", "10-610", "615-925", "930-1000"]);
    expect(ends([...unit.spans, ...unit.zones], 900)).toEqual(["0-600", "590-900", "0-500"]);
    expect(unit.joints).toEqual([{ at: 600 / 900, text: "600" }]);
  });

  test.each([1, 2, 3, 4, 5, 6])(
    "add up when widths are shared by many bars and orders (seed %i)",
    async (seed) => {
      const below = (n) => {
        seed = (seed * 48271) % 2147483647;
        return seed % n;
      };
      const runs = Array.from({ length: 40 }, (_, k) =>
        join(
          `P${k}`,
          1 + below(5),
          Array.from({ length: 1 + below(3) }, () => 10 + below(15)),
        ),
      );
      const materialOf = (k) => (k % 2 ? "Oak" : "Ash");
      const cuts = ["Oak", "Ash"].flatMap((material) => {
        const pile = runs.flatMap(({ segments, repeat }, k) =>
          materialOf(k) === material ? Array(repeat).fill(segments).flat() : [],
        );
        const bars = [];
        while (pile.length > 0) bars.push(saw(material, 1, pile.splice(below(pile.length), 3)));
        return bars;
      });
      const problem: Problem = {
        version: 1,
        cutting: {},
        items: ["Oak", "Ash"].map((id) => ({ id, width: 80, available: 999, material: id })),
        products: runs.map(({ product, segments }, k) => ({
          id: product,
          width: segments.reduce((a, b) => a + b),
          material: materialOf(k),
        })),
      };
      const rows = await csvOf(problem, resultFor(problem, runs, { cuts }));
      const [sawn, joined] = ["Saw list", "Joining list"].map((list) =>
        rows.filter((row) => row.List === list),
      );
      const sum = (some) => some.reduce((total, row) => total + Number(row.Segments), 0);

      for (const { product, repeat, segments } of runs)
        for (const width of segments)
          expect(sum(sawn.filter((row) => row.Product === product && row.Segment === `${width}`))).toBe(
            repeat * segments.filter((other) => other === width).length,
          );
      for (const row of sawn)
        expect(
          sum(sawn.filter((other) => other["Set-up"] === row["Set-up"] && other.Mark === row.Mark)),
        ).toBe(row.Repeat * row["From each bar"]);
      const sourced = joined.filter((row) => row["Comes from"]);
      expect(sourced.length).toBeGreaterThan(20);
      for (const row of sourced) {
        const sources = sawn.filter((other) => other.Product === row.Product && other.Mark === row.Mark);
        expect(row["Comes from"]).toBe(
          sources.map((from) => `${from.Segments} from ${from["Set-up"]}`).join(", "),
        );
      }
      const distinct = (key) => new Set(rows.map(key)).size;
      expect(distinct((row) => row.Mark)).toBe(distinct((row) => row.Material + row.Segment));
      expect(distinct((row) => row.Mark)).toBe(distinct((row) => row.Mark + row.Material + row.Segment));
    },
  );

  test("are sheets of the workbook, with the carried columns", async () => {
    const bytes = await writeResult(TUBES, TUBE_PLAN, "xlsx");
    const [first, second] = await parseWorkbook(file(bytes));
    expect([first.sheet, second.sheet]).toEqual(["Saw list", "Joining list"]);
    expect(first.rows[1]).toEqual([
      "S1",
      4,
      "Long",
      1000,
      "A",
      600,
      1,
      4,
      "Loop",
      "J1",
      70,
      "scrap",
      "Steel",
      "R1",
      "J-7",
    ]);
    expect(second.rows[1]).toEqual([
      "J1",
      4,
      "Loop",
      1,
      "A",
      600,
      600,
      "4 from S1",
      "0 to 500",
      "Steel",
      "J-7",
    ]);
  });

  test("are one plain list without joints, in the author's notation, however many segments a bar has", () => {
    const problem: Problem = {
      version: 1,
      unit: "in",
      cutting: {},
      items: [{ id: "240", width: 240, widthText: "20'", available: 1 }],
      products: [{ id: "Shim", width: 0.375, widthText: '3/8"' }],
    };
    const result = resultFor(problem, [join("Shim", 600, [0.375])], {
      cuts: [saw("240", 1, Array(600).fill(0.375))],
    });
    const text = resultText(problem, result, { columns: 60 });
    expect(text).toContain('600 × 3/8"  600 for Shim\n');
    expect(text).toContain(`Scrap the remainder of 1' 3".`);
    expect(text).not.toMatch(/join|letter|^.{61}/im);
    expect(workLists(problem, result)[0].entries[0].strip.spans).toHaveLength(2);
  });

  test("keep hostile text as text", async () => {
    const evil = "=1+1<img src=x>\u001b[2J";
    const own = { id: evil, material: evil, details: { [evil]: evil } };
    const problem: Problem = {
      version: 1,
      unit: evil,
      cutting: { kerf: 1 },
      items: [{ ...own, width: 10, available: 2 }],
      products: [{ ...own, width: 12 }],
    };
    const result = resultFor(problem, [join(evil, 1, [6, 6])], { cuts: [saw(evil, 2, [6])] });
    expect(resultText(problem, result)).not.toContain("\u001b");
    expect(resultHtml(problem, result, { readAs: [evil] })).not.toContain("<img");
    const cells = (await csvOf(problem, result)).flatMap((row) => Object.entries(row).flat());
    expect(cells).toContain(`'${evil}`);
    expect(cells.filter((cell) => cell.startsWith("="))).toEqual([]);
  });

  test("are in the report on a valid plan, and not on a faulty one", () => {
    const report = (cuts) =>
      evaluationText(TUBES, { ...evaluatePlan(TUBES, TUBE_PLAN.runs, cuts), runs: TUBE_PLAN.runs, cuts });
    expect(report(TUBE_PLAN.cuts)).toContain("Joining list: 4 units");
    expect(report([saw("Nothing", 1, [5]), ...TUBE_PLAN.cuts])).not.toContain("Saw list");
  });
});

test("the tables of a plan that cuts", () => {
  const { costs, materials, pickList, leftovers } = planTables(TUBES, TUBE_PLAN);
  expect(Object.fromEntries(costs.rows)).toEqual({
    Material: "470.00",
    "Credit for remainders": "-1.16",
    Cuts: "9.00",
    Joints: "12.00",
    "Saw set-ups": "14.00",
    "Joining set-ups": "11.00",
    Total: "514.84",
  });
  expect(materials.rows.at(-1)).toEqual([
    "Total",
    "6",
    "3",
    "6",
    "4",
    "5410",
    "385",
    "185",
    "unlimited",
    "470.00",
  ]);
  expect(pickList.rows.map((row) => row[5])).toEqual(["S1", "S2", "S3"]);
  expect(leftovers.rows.at(-1).slice(0, 4)).toEqual(["Brass", "Remainder of Rod", "185", "1"]);
});

describe("the advice to cut", () => {
  const reason = (order, rules = {}, available = 4) => {
    const problem: Problem = {
      version: 1,
      items: [{ id: "Bar", width: 1000, available, cost: 10 }],
      products: [{ id: "Post", width: 700, demand: 4, shortageCost: 99, ...order }],
      ...rules,
    };
    return reasonToCut(problem, resultFor(problem, [run("Post", 4, { Bar: 1 })]));
  };

  test("is given for short orders, and for much trim", () => {
    expect(reason({ demand: 5 })).toMatch(/^Orders are short/);
    expect(reason({})).toMatch(/^30% of the stock used is trim/);
  });

  test("is not given where cutting cannot help", () => {
    expect(reason({ demand: 5, width: 990 })).toBeUndefined();
    expect(reason({ demand: 5, maxPieces: 2 })).toBeUndefined();
    expect(reason({ demand: 5 }, { maxSetups: 3 })).toBeUndefined();
    expect(reason({ demand: 5, width: 990, shortageCost: 5 }, {}, 9)).toBeUndefined();
  });
});
