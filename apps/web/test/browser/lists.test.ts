import { readFileSync } from "node:fs";
import { expect } from "vitest";
import {
  accessibilityFaults,
  answer,
  button,
  card,
  cell,
  download,
  downloadProblem,
  drop,
  evaluatedResult,
  fromRoot,
  paste,
  planFromPaste,
  saved,
  test,
} from "./app.js";

const copied = (name) => readFileSync(fromRoot(`examples/steel-yard/${name}`), "utf8").replaceAll(",", "\t");
const unitsIn = ({ runs }) => runs.reduce((sum, { repeat }) => sum + repeat, 0);

test("a mixed list goes from paste to download with its grades and racks", async ({ open }) => {
  const page = await open();
  await planFromPaste(page, "6000", copied("offcuts.csv"));
  await answer(page);
  const roles = card(page, "Stock, as read").getByRole("combobox");
  expect((await roles.evaluateAll((all) => all.map(({ value }) => value))).join(" ")).toBe(
    "id material material width available reserved carried carried",
  );
  expect((await downloadProblem(page)).products).toHaveLength(3);

  await button(page, "Paste products…").click();
  await page.getByRole("dialog").getByRole("textbox").focus();
  await paste(page, copied("orders.csv"));
  await button(page, "Replace the table").click();
  await card(page, "Products, as read").waitFor();
  await button(page, "Make a plan").click();
  await page
    .getByText(/^Make 5 units of Floor beam/)
    .first()
    .waitFor();
  expect(await answer(page)).toContain("fills every order");
  expect(unitsIn(await evaluatedResult(page))).toBe(11);
  expect(String((await download(page, "Download", ".html", "This plan")).bytes)).toMatch(/T101.*A1.*H7712/s);

  await saved(page);
  await page.reload();
  expect(await cell(page, "Stock", "Rack, row 3").inputValue()).toBe("A2");
  expect(await cell(page, "Products", "Grade, row 2").inputValue()).toBe("S235");
});

test("a question is answered with one click, and a role can be changed", async ({ open }) => {
  const page = await open();
  await planFromPaste(page, "100", "Length\tBars\tHeat\n60\t2\tH1\n40\t2\tH2");
  await page.getByRole("alert").getByText('"Bars" could be the quantity').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, "It is the quantity").click();
  expect(await answer(page)).toContain("2 units");

  await page.getByLabel("Role of Heat").selectOption("Material");
  await page.getByText("Out of date").first().waitFor();
  expect((await downloadProblem(page)).items.map(({ material }) => material)).toEqual(["H1", "H2"]);

  await cell(page, "Stock", "Width, row 1").fill("61");
  expect(await card(page, "Stock, as read").count()).toBe(0);
});

test("orders that name no material are a question in the editor", async ({ open }) => {
  const page = await open();
  await drop(page, "stock.csv", "Length,Qty,Colour\n60,2,Red\n40,2,Blue");
  await card(page, "Stock, as read").waitFor();
  await drop(page, "orders.csv", "Name,Length,Demand\nRail,100,2");
  await button(page, 'Join pieces of any "Colour"').click();
  await button(page, "Make a plan").click();
  expect(await answer(page)).toContain("fills every order");
});
