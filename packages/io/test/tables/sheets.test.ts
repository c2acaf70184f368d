import { describe, expect, it } from "vitest";
import { readProblem, readTable } from "../../src/index.js";
import { readStock, refusal } from "../reading.js";
import { savedWorkbook } from "../workbooks.js";

const list = (length: number) => [
  ["Length", "Qty"],
  [length, 2],
];
const hidden = (length: number, state: "hidden" | "veryHidden" = "hidden") => ({ rows: list(length), state });
const widthOf = async (...reading: Parameters<typeof readStock>) =>
  (await readStock(...reading)).problem.items[0].width;

describe("a hidden sheet", () => {
  it.each([
    ["Week 11", hidden(11)],
    ["Stock", hidden(11)],
    ["Lookup", hidden(11, "veryHidden")],
  ])("called %s gives way to a visible one", async (name, sheet) => {
    const { problem, notices } = await readStock(savedWorkbook({ [name]: sheet, "Week 12": list(12) }));
    expect(problem.items[0].width).toBe(12);
    expect(notices).toContain(`book.xlsx: did not use sheet "${name}" (hidden).`);
  });

  it("gives way to a visible list with no header", async () => {
    expect(await widthOf(savedWorkbook({ Old: hidden(11), New: [[12], [13]] }))).toBe(12);
  });

  it("is read when it is the only list, or is asked for", async () => {
    const { problem, notices } = await readStock(savedWorkbook({ Cover: [["Our stock"]], Data: hidden(11) }));
    expect([problem.items[0].width, notices.join()]).toEqual([
      11,
      expect.stringContaining("is hidden, and is read"),
    ]);
    expect(await widthOf(savedWorkbook({ Old: hidden(11), New: list(12) }), { sheet: "Old" })).toBe(11);
  });
});

describe("a sheet for each material", () => {
  const book = savedWorkbook({ "Dia 12": list(3000), "Dia 20": list(2000), Blank: [] });

  it("is a question", async () => {
    expect((await refusal(readStock(book))).message).toContain(
      'the sheets "Dia 12" and "Dia 20" could each hold the stock. Set --sheet to "Dia 12" or another.',
    );
    const named = savedWorkbook({ Stock: list(1), Offcuts: list(2) });
    expect((await refusal(readStock(named))).message).toContain("--sheet");
  });

  it.each(["Dia 20", "dia20"])("is chosen as %s", async (sheet) => {
    expect(await widthOf(book, { sheet })).toBe(2000);
    expect((await readTable(book, "items", { sheet })).rows).toMatchObject([{ width: "2000" }]);
  });

  it("is chosen among the orders too", async () => {
    const products = savedWorkbook({ "Dia 12": list(6000), "Dia 20": list(4000) }, {}, "orders.xlsx");
    expect((await readProblem(book, { products, sheet: "Dia 20" })).problem.products[0].width).toBe(4000);
  });

  it("must be there", async () => {
    expect((await refusal(readStock(book, { sheet: "Dia 16" }))).message).toContain(
      'has no sheet "Dia 16". Set --sheet to one of "Dia 12" and "Dia 20".',
    );
    expect((await refusal(readStock(book, { sheet: "Blank" }))).message).toContain(
      "has nothing on the sheet",
    );
    expect((await refusal(readStock("500", { sheet: "A" }))).message).toContain("is not a workbook");
  });
});

it("asks nothing about a cover sheet or an empty form", async () => {
  const book = savedWorkbook({ Cover: [["Length", 6000]], Form: [["Length", "Qty"]], Week: list(12) });
  expect(await widthOf(book)).toBe(12);
});

it("does not take the stock's sheet for the orders of the same workbook", async () => {
  const book = savedWorkbook({ Yard: list(3000), Jobs: list(6000) });
  expect((await readProblem(book, { products: book, sheet: "Yard" })).problem.products[0].width).toBe(6000);
});
