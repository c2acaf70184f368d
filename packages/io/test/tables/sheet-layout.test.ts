import { describe, expect, it } from "vitest";
import { readProblem, readTable } from "../../src/index.js";
import { readStock, refusal } from "../reading.js";
import { type SheetSpec, savedWorkbook } from "../workbooks.js";

const HEADER = ["Name", "Length", "Qty"];
const read = (sheet: SheetSpec, target = "3000") =>
  readStock(savedWorkbook({ Stock: sheet }), { overrides: { target } });
const stockOf = async (sheet: SheetSpec, target?: string) =>
  (await read(sheet, target)).problem.items.map(({ width, available }) => [width, available]);

describe("a merged cell", () => {
  it("holds for each of its rows", async () => {
    const rows = [
      ["Name", "Width", "Demand", "Yield", "Max pieces"],
      ["P", 1000, 8, 0.8, 2],
      ["Q", 1200, 8],
    ];
    const book = savedWorkbook({
      Stock: [HEADER, ["A", 400, 30]],
      Orders: { rows, merges: ["D2:D3", "E2:E3"] },
    });
    const rules = { yield: 0.8, maxPieces: 2 };
    expect((await readProblem(book)).problem.products).toMatchObject([rules, rules]);
  });

  it("may be a material, which a filter does not take away", async () => {
    const rows = [
      ["Grade", ...HEADER],
      ["Steel", "S1", 3500, 2],
      ["", "S2", 2600, 2],
      ["Alu", "A1", 3000, 6],
    ];
    const { problem } = await read({ rows, merges: ["A2:A3"], hiddenRows: [4] }, "6000");
    expect(problem.items.map(({ material }) => material)).toEqual(["Steel", "Steel", "Alu"]);
  });

  it("may be a length", async () => {
    const rows = [HEADER, ["A", 400, 3], ["B", "", 4], ["C", 500, 5]];
    expect(await stockOf({ rows, merges: ["B2:B3"] })).toEqual([
      [400, 3],
      [400, 4],
      [500, 5],
    ]);
  });

  it.each([[[]], [["A", 400, 3]], [["", "", "", "second line"]]])(
    "in a row two high, above %j, counts once",
    async (below) => {
      const rows = [[...HEADER, "Note"], ["A", 400, 3, "first line"], below, ["B", 500, 5]];
      expect(await stockOf({ rows, merges: ["A2:A3", "B2:B3", "C2:C3"] })).toEqual([
        [400, 3],
        [500, 5],
      ]);
    },
  );

  it("is a question when it is the count of several lengths", async () => {
    const rows = [HEADER, ["A", 400, 6], ["B", 500]];
    expect((await refusal(read({ rows, merges: ["C2:C3"] }))).message).toContain(
      'rows 2 to 3, column "Qty": is one merged count',
    );
  });

  it.each<[string, SheetSpec]>([
    ["a title", { rows: [["Stock"], [], ["Name", "Length (cm)", "Qty"], ["A", 40, 3]], merges: ["A1:C2"] }],
    [
      "a tall header",
      { rows: [["Name", "Length (cm)", "Qty"], [], ["A", 40, 3]], merges: ["A1:A2", "B1:B2", "C1:C2"] },
    ],
    ["a header above its units", { rows: [HEADER, ["", "cm"], ["A", 40, 3]], merges: ["A1:A2", "C1:C2"] }],
    [
      "a group of headings",
      {
        rows: [
          ["Name", "Size (cm)", "", "Qty"],
          ["", "Length", "Note"],
          ["A", 40, "bent", 3],
        ],
        merges: ["A1:A2", "B1:C1", "D1:D2"],
      },
    ],
    [
      "a group above the header",
      {
        rows: [
          ["", "Measured (cm)"],
          ["Name", "Length", "Note", "Qty"],
          ["A", 40, "bent", 3],
        ],
        merges: ["B1:C1"],
      },
    ],
    [
      "wide columns",
      {
        rows: [
          ["Length (cm)", "", "Qty"],
          [40, "", 3],
        ],
        merges: ["A1:B1", "A2:B2"],
      },
    ],
  ])("may be %s", async (_, sheet) => {
    const { problem } = await read(sheet, "3m");
    expect([problem.unit, problem.items]).toMatchObject(["cm", [{ width: 40, available: 3 }]]);
  });
});

it.each([
  [[3], "row 3 is hidden or filtered out, and is read"],
  [[2, 3], "rows 2 and 3 are hidden or filtered out, and are read"],
  [[1, 4], "row 1 is hidden"],
])("reads the hidden rows %j, and says so", async (hiddenRows, notice) => {
  const { problem, notices } = await read({ rows: [HEADER, ["A", 400, 3], ["B", 500, 4], [""]], hiddenRows });
  expect(problem.items).toHaveLength(2);
  expect(notices.join()).toContain(notice);
});

describe("a unit in a number format", () => {
  it.each<[string, number, number]>([
    ['0" cm"', 40, 400],
    ["0.000\\ \\m", 1.125, 1125],
    ['#,##0.0 "m";[Red]-#,##0.0 "m"', 2.5, 2500],
    ['General" ft"', 10, 3048],
    ['# ?/?\\"', 2.5, 63.5],
    ['0.0," m"', 2500, 2500],
    ['[>=1000]0.0," m";0" mm"', 900, 900],
    ['"L = "0', 700, 700],
  ])("%s shows %s, which is %s mm", async (format, value, millimetres) => {
    const other = ["B", { value: 600, format: '0" mm"' }, 2];
    for (const others of [[], [other]]) {
      const book = savedWorkbook({ Stock: [HEADER, ["A", { value, format }, 3], ...others] });
      const { problem } = await readStock(book, { overrides: { unit: "mm" } });
      expect(problem.items[0].width).toBe(millimetres);
    }
  });

  it("does not let metres pass for a count", async () => {
    const book = savedWorkbook({
      Stock: [
        ["Width (mm)", "Qty"],
        [700, { value: 250, format: '0" m"' }],
      ],
    });
    expect((await refusal(readStock(book))).message).toContain("Qty (m)");
  });

  it("may say what a price is for", async () => {
    const price = { value: 5, format: '0.00 "€/m"' };
    const book = savedWorkbook({
      Stock: [
        ["Length (m)", "Qty", "Price"],
        [3, 4, price],
      ],
    });
    expect((await readStock(book, { overrides: { target: "6", demand: "1" } })).problem.items[0].cost).toBe(
      15,
    );
  });

  it("reaches a setting", async () => {
    const Settings = [
      ["Setting", "Value"],
      ["Target", { value: 1.2, format: '0.0" m"' }],
    ];
    const { problem } = await readProblem(savedWorkbook({ Stock: [["Length (mm)"], [600]], Settings }));
    expect(problem.products[0].width).toBe(1200);
  });

  it("reaches a table that is dropped on an editor", async () => {
    const book = savedWorkbook({ Stock: [HEADER, ["A", { value: 40, format: '0" cm"' }, 3]] });
    expect((await readTable(book, "items")).rows).toMatchObject([{ width: "40 cm", available: "3" }]);
  });
});
