import { readFileSync } from "node:fs";
import { problemJsonSchema } from "@skive/core";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { parseWorkbook } from "../../src/files/workbook.js";
import * as io from "../../src/index.js";
import { MILL, MILL_RUNS, resultFor, run } from "../plans.js";
import { file, readOrders, refusal } from "../reading.js";

const RESULT = resultFor(MILL, MILL_RUNS);
const text = async (bytes: Promise<Uint8Array>) => strFromU8(await bytes).replaceAll("\r", "");

describe("a result", () => {
  it("as JSON is the result", async () => {
    expect(JSON.parse(await text(io.writeResult(MILL, RESULT, "json")))).toEqual(RESULT);
  });

  it("as CSV has a row for each item of each run", async () => {
    expect((await text(io.writeResult(MILL, RESULT, "csv"))).split("\n").slice(-4)).toEqual([
      "1,Wide,6,R520,520,1,6,1220,0",
      "2,Narrow,2,Oak,700,1,2,1280,80",
      "2,Narrow,2,Ash,290,2,4,1280,80",
      "",
    ]);
  });

  it("as a workbook keeps numbers as numbers, and serves as the next stock", async () => {
    const book = file(await io.writeResult(MILL, RESULT, "xlsx"));
    const sheets = Object.fromEntries((await parseWorkbook(book)).map(({ sheet, rows }) => [sheet, rows]));
    expect(Object.keys(sheets)).toEqual(["Plan", "Pick list", "Leftovers", "Costs", "Products", "Summary"]);
    expect(sheets.Plan[3]).toEqual([2, 2, "Narrow", 1280, 80, "Oak (700) + 2 × Ash (290)"]);
    expect(sheets["Pick list"][1]).toEqual(["Oak", 700, 14, 16]);
    expect(sheets.Costs.at(-1)).toEqual(["Total", RESULT.objective]);
    const next = await io.readProblem(book, { overrides: { target: "1", demand: "1", shortageCost: "1" } });
    expect(next.problem.items.map(({ available }) => available)).toEqual([16, undefined]);
  });
});

describe("leftovers", () => {
  it("leave out what is used up, and keep costs and units", async () => {
    expect(await text(io.writeLeftovers(MILL, RESULT, "csv"))).toBe(
      "Id,Width (mm),Available,Cost (EUR)\nOak,700,16,20\nAsh,290,unlimited,8\n",
    );
  });

  it("keep the wording of widths, and leave out made-up costs", async () => {
    const { problem } = await readOrders('id;width;qty\nA;12 1/2";5', 'id;width;qty\nP;24";1');
    const result = resultFor(problem, [run("P", 1, { A: 2 })]);
    expect(await text(io.writeLeftovers(problem, result, "csv"))).toBe(
      'Id,Width (in),Available\nA,"12 1/2""",3\n',
    );
  });
});

describe("a label that looks like a formula", () => {
  it("stays text in CSV, while a negative number stays a number", () => {
    expect(io.toCsv([["=A1", "+1", " @x", "a;=1", "a=1", -1, null]])).toBe(
      `'=A1,'+1,' @x,"a;=1",a=1,-1,\r\n`,
    );
  });

  it("stays text in a workbook", async () => {
    const problem = { ...MILL, items: [{ id: "=A1", width: 1200 }] };
    const parts = unzipSync(
      await io.writeResult(problem, resultFor(problem, [run("Narrow", 1, { "=A1": 1 })]), "xlsx"),
    );
    const xml = Object.values(parts).map((part) => strFromU8(part));
    expect(xml.join()).toContain(">=A1</t>");
    expect(xml.join()).not.toContain("<f>");
  });
});

it("starts from the same problem in every format, with nothing to notice", async () => {
  const [first, ...others] = await Promise.all(
    io.PROBLEM_FORMATS.map(async (format) =>
      io.readProblem(file(await io.writeStarter(format), `p.${format}`)),
    ),
  );
  expect(others.map(({ problem, notices }) => ({ problem, notices }))).toEqual([first, first]);
  expect(first.notices).toEqual([]);
});

it("has a YAML starter whose commented-out fields all work", async () => {
  const starter = (await text(io.writeStarter("yaml"))).replace(/^( *)# (?=\w+:| {2}-)/gm, "$1");
  const { problem } = await io.readProblem(file(starter, "p.yaml"));
  expect(problem).toMatchObject({ jointLoss: 3, costs: { joint: 1.5 }, scenarios: [{}, {}] });
});

it("refuses a distribution that a workbook's cell would cut short", async () => {
  const demand = { type: "empirical" as const, values: Array(20_000).fill(10) };
  const problem = { ...MILL, products: [{ ...MILL.products[0], demand }] };
  expect((await refusal(io.writeProblem(problem, "xlsx"))).message).toContain("32,767 characters");
});

it("takes the format from the extension", async () => {
  expect([io.formatOf("a.b/Plan.HTM", io.RESULT_FORMATS), io.formatOf("p.yml", io.PROBLEM_FORMATS)]).toEqual([
    "html",
    "yaml",
  ]);
  expect((await refusal(() => io.formatOf("left.pdf", io.STOCK_FORMATS))).message).toContain(".csv or .xlsx");
});

it("publishes the current JSON Schema (`pnpm --filter @skive/io schema` renews it)", () => {
  const published = readFileSync(new URL("../../problem.schema.json", import.meta.url), "utf8");
  expect(JSON.parse(published)).toEqual(problemJsonSchema());
});
