import { evaluatePlan, type Problem } from "@skive/core";
import { expect, it } from "vitest";
import { parseWorkbook } from "../../src/files/workbook.js";
import {
  answerSentence,
  drawSetups,
  evaluationText,
  planTables,
  resultHtml,
  resultText,
  writeResult,
} from "../../src/index.js";
import { MILL, MILL_RUNS, resultFor, run } from "../plans.js";
import { file, readStock } from "../reading.js";

const piece = (id: string, material: string, width: number, Rack: string) => ({
  id,
  material,
  width,
  available: 5,
  cost: 2,
  details: { Grade: material, Rack, Note: "" },
});
const YARD: Problem = {
  version: 1,
  unit: "mm",
  items: [
    piece("S1", "Steel", 3500, "007"),
    piece("A1", "Alu", 3100, "Bay 2"),
    piece("S2", "Steel", 2500, "Bay 3"),
  ],
  products: [
    { id: "Trim", material: "Alu", width: 6000, demand: 3, shortageCost: 50 },
    {
      id: "Rail",
      material: "Steel",
      width: 6000,
      demand: 3,
      shortageCost: 50,
      details: { Customer: "North" },
    },
  ],
  display: { materialColumns: ["Grade"] },
};
const RUNS = [run("Rail", 2, { S1: 1, S2: 1 }), run("Trim", 2, { A1: 2 }), run("Rail", 1, { S1: 2 })];
const RESULT = resultFor(YARD, RUNS);
const cells = ({ columns, rows }) => [columns.map(({ heading }) => heading), ...rows];

it("numbers the set-ups material by material", () => {
  expect(
    drawSetups(YARD, RESULT).map(({ number, material, widthText }) => [number, material, widthText]),
  ).toEqual([
    [1, "Steel", "6000 mm"],
    [2, "Steel", "7000 mm"],
    [3, "Alu", "6200 mm"],
  ]);
});

it("groups the pick list, with the carried cells as written and the material only once", () => {
  expect(cells(planTables(YARD, RESULT).pickList)).toEqual([
    ["Material", "Item", "Width (mm)", "Take", "Left", "For set-up", "Rack"],
    ["Steel", "S1", "3500", "4", "1", "1, 2", "007"],
    ["Steel", "S2", "2500", "2", "3", "1", "Bay 3"],
    ["Alu", "A1", "3100", "4", "1", "3", "Bay 2"],
  ]);
});

it("totals each material", () => {
  expect(cells(planTables(YARD, RESULT).materials)).toEqual([
    [
      "Material",
      "Units",
      "Short",
      "Set-ups",
      "Pieces",
      "Joints",
      "Used (mm)",
      "Trim",
      "Pieces left",
      "Stock cost",
    ],
    ["Steel", "3", "0", "2", "6", "3", "19,000", "1000", "4", "12.00"],
    ["Alu", "2", "1", "1", "4", "2", "12,400", "400", "1", "8.00"],
    ["Total", "5", "1", "3", "10", "5", "31,400", "1400", "5", "20.00"],
  ]);
  expect(planTables(MILL, resultFor(MILL, MILL_RUNS)).materials).toBeUndefined();
});

it("heads each material's rows in the terminal, for a plan from here or elsewhere", () => {
  expect(answerSentence(YARD, RESULT)).toContain("2 units of Trim in Alu and 3 units of Rail in Steel");
  for (const text of [resultText(YARD, RESULT), evaluationText(YARD, evaluatePlan(YARD, RUNS))]) {
    expect(text).toMatch(/\n {2}Steel\n +1 +2 +Rail.*\n +2 +1 +Rail.*\n {2}Alu\n +3 +2 +Trim/);
    expect(text).toMatch(/Pick list\n.*Rack\n {2}Steel\n +S1 .* 007\n/);
    expect(text).toMatch(/Customer\n {2}Steel\n +Rail .* North\n/);
  }
});

it("shows a plan that mixes materials, with its fault", () => {
  const text = evaluationText(YARD, evaluatePlan(YARD, [run("Rail", 1, { S1: 1, A1: 1 })]));
  expect(text).toContain('uses A1, which is of material "Alu"');
  expect(text).toMatch(/\n {2}Alu\n +A1 +3100 +1 /);
});

it("prints where each piece lies, beside its set-up and in the pick list", () => {
  const [plan, picks] = resultHtml(YARD, RESULT).split("<h2>Plan</h2>")[1].split("<h2>Pick list</h2>");
  expect(plan).toMatch(/>Steel<.*no trim.*Rack: 007.*trim 1000 mm.*>Alu<.*trim 200 mm.*Rack: Bay 2/s);
  expect(picks).toMatch(/>Steel<.*>007<.*>Bay 3<.*>Alu<.*>Bay 2</s);
});

it("carries materials and cells to the workbook and to CSV", async () => {
  const book = await parseWorkbook(file(await writeResult(YARD, RESULT, "xlsx")));
  const sheets = Object.fromEntries(book.map(({ sheet, rows }) => [sheet, rows]));
  expect(sheets.Plan.map((row) => row.slice(0, 2))).toEqual([
    ["Material", "Set-up"],
    ["Steel", 1],
    ["Steel", 2],
    ["Alu", 3],
  ]);
  expect(sheets["Pick list"][1]).toEqual(["Steel", "S1", 3500, 4, 1, "1, 2", "007"]);
  expect(sheets.Materials[3].slice(0, 2)).toEqual(["Total", 5]);
  const lines = new TextDecoder()
    .decode(await writeResult(YARD, RESULT, "csv"))
    .trim()
    .split("\r\n");
  expect([lines[0].split(",").slice(-2), lines.at(-1)]).toEqual([
    ["Material", "Rack"],
    "3,Trim,2,A1,3100,2,4,6200,200,Alu,Bay 2",
  ]);
});

it("keeps materials, headings and cells as text", async () => {
  const text = "=<i>\u001b[2J";
  const marked = (row) => ({ ...row, material: text, details: { [text]: text } });
  const [first, ...others] = YARD.items.map(marked);
  const items = [{ ...first, details: { constructor: "x" } }, ...others];
  const problem = { ...YARD, items, products: YARD.products.map(marked) };
  const result = resultFor(problem, RUNS);
  expect(resultHtml(problem, result)).not.toContain("<i>");
  expect(resultText(problem, result)).not.toContain("\u001b");
  expect(new TextDecoder().decode(await writeResult(problem, result, "csv"))).not.toMatch(/,"?=|function/);
});

it("puts the carried cells that do not fit across the page on a line below their row", () => {
  const details = Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`Column ${n}`, `entry ${n}`]));
  const problem = { ...YARD, items: YARD.items.map((item) => ({ ...item, details })) };
  const result = resultFor(problem, RUNS);
  const text = resultText(problem, result, { columns: 100 });
  expect(text.split("\n").filter((line) => line.length > 100)).toEqual([]);
  for (const report of [text, resultHtml(problem, result)]) {
    const picks = report.split("Pick list")[1];
    for (const entry of Object.values(details)) expect(picks).toContain(entry);
    expect(picks).toContain("Column 11: entry 11");
  }
});

it("calls a product with no label by its width and material", async () => {
  const { problem } = await readStock("Grade,Length (mm),Qty\nS355,1500,2\nS235,1000,3");
  const runs = problem.products.map(({ id }, k) => run(id, 1, { [problem.items[k].id]: 2 + k }));
  const text = resultText(problem, resultFor(problem, runs));
  expect(text).toContain("1 unit of 3000 mm in S355 and 1 unit of 3000 mm in S235");
  expect(text).toContain("2 × 1500\n");
});
