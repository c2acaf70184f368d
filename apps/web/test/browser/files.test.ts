import { expect } from "vitest";
import { savedWorkbook } from "../../../../packages/io/test/workbooks.js";
import { button, cell, downloadProblem, drop, test } from "./app.js";

test("a workbook's sheet, and the period of some sales, are asked for and taken", async ({ open }) => {
  const page = await open();
  const list = (length) => [
    ["Length", "Qty"],
    [length, 4],
  ];
  await drop(page, "bars.xlsx", savedWorkbook({ "Dia 12": list(3000), "Dia 20": list(2000) }).bytes);
  await page.getByRole("dialog").getByLabel("Sheet", { exact: true }).fill("Dia 20");
  await button(page, "Try again").click();
  expect(await cell(page, "Stock", "Width, row 1").inputValue()).toBe("2000");

  await drop(page, "orders.csv", "Order,Length\nBeam,6000");
  await page.getByText("Products read from orders.csv").first().waitFor();
  await drop(page, "sales.csv", "Date,Product,Qty\n2025-01-06,Beam,1\n2025-01-09,Beam,2\n2025-01-17,Beam,4");
  await page.getByRole("dialog").getByLabel("Period", { exact: true }).selectOption("week");
  await button(page, "Try again").click();
  await page.getByText("Past periods read from sales.csv").first().waitFor();
  expect((await downloadProblem(page)).scenarios).toEqual([{ demand: { Beam: 3 } }, { demand: { Beam: 4 } }]);
});
