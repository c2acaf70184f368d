import { writeProblem } from "@skive/io";
import { expect } from "vitest";
import EVERY_FIELD from "../fixtures/every-field.json";
import {
  answer,
  button,
  card,
  cell,
  downloadProblem,
  drop,
  evaluatedResult,
  paste,
  planFromPaste,
  setOptions,
  test,
} from "./app.js";

const descriptionOf = (field) =>
  field.evaluate((input) => document.getElementById(input.getAttribute("aria-describedby")).textContent);
const focused = (field) => field.and(field.page().locator(":focus")).waitFor();

test("a dropped workbook loses nothing on its way through the editor", async ({ open }) => {
  const page = await open();
  await drop(page, "week.xlsx", await writeProblem(EVERY_FIELD, "xlsx"));
  await cell(page, "Stock", "Pieces, row 1").fill("41");
  await page.getByRole("heading", { name: "Past periods" }).click();
  await cell(page, "Past periods", "Weight, row 1").fill("3");
  const edited = structuredClone(EVERY_FIELD);
  edited.items[0].available = 41;
  edited.scenarios[0].weight = 3;
  expect(await downloadProblem(page)).toEqual(edited);

  await button(page, "Make a plan").click();
  await answer(page);
  expect((await evaluatedResult(page)).status).toBe("optimal");
});

test("a product that is added to past periods gets a column there", async ({ open }) => {
  const page = await open();
  await drop(page, "week.json", JSON.stringify(EVERY_FIELD));
  await cell(page, "Products", "Name, row 3").fill("Narrow");
  await cell(page, "Products", "Target width, row 3").fill("15");
  await button(page, "Make a plan").click();
  await page.getByText('no column for the product "Narrow". Head a column with that name.').waitFor();
  await button(page, "Add a column").click();
  await cell(page, "Past periods", "Heading of column 5").fill("Narrow");
  await cell(page, "Past periods", "Narrow, row 1").fill("7");
  await cell(page, "Past periods", "Narrow, row 2").fill("8");
  await page.getByRole("heading", { name: "Costs" }).click();
  await cell(page, "Costs of each product", "Each unit short, row 3").fill("9");
  expect((await downloadProblem(page)).scenarios.map(({ demand }) => demand.Narrow)).toEqual([7, 8]);
});

test("dropped tables fill their own parts", async ({ open }) => {
  const page = await open();
  await drop(page, "lager.csv", "Breite;Anzahl\r\n60,5;5\r\n40;4\r\n");
  await cell(page, "Stock", "Width, row 2").waitFor();
  await drop(page, "orders.csv", "name,width,demand\nReel,100,3\n");
  await cell(page, "Products", "Name, row 2").waitFor();
  expect(await downloadProblem(page)).toMatchObject({
    items: [
      { width: 60.5, available: 5 },
      { width: 40, available: 4 },
    ],
    products: [{ id: "Reel", width: 100, demand: 3 }],
  });
});

test("a file that cannot be read says why and leaves the work alone", async ({ open }) => {
  const page = await open();
  await page.getByLabel("Pieces in stock").fill("60");
  await drop(page, "week.json", JSON.stringify({ ...EVERY_FIELD, jointLos: 1 }));
  expect(await page.getByRole("dialog").innerText()).toContain('Did you mean "jointLoss"?');
  await button(page, "Close").click();
  expect(await page.getByLabel("Pieces in stock").inputValue()).toBe("60");
});

test("a column under an unknown heading can be named", async ({ open }) => {
  const page = await open();
  await drop(page, "stock.csv", "Alpha,Beta\n5,60\n4,40\n");
  await page.getByLabel("Role of Beta").selectOption("Width");
  await button(page, "It is the quantity").click();
  expect(await cell(page, "Stock", "Width, row 2").inputValue()).toBe("40");
  expect(await cell(page, "Stock", "Pieces, row 2").inputValue()).toBe("4");
});

test("a bad cell is marked, explained and focused, however far down it is", async ({ open }) => {
  const page = await open();
  const rows = Array.from({ length: 2000 }, (_, n) => `R${n}\t${n === 1500 ? "5o" : 50}\t1`);
  await planFromPaste(page, "100", ["Label\tWidth\tQty", ...rows].join("\n"));
  const bad = cell(page, "Stock", "Width, row 1501");
  await focused(bad);
  expect(await bad.getAttribute("aria-invalid")).toBe("true");
  expect(await descriptionOf(bad)).toMatch(/^Width .+\. .+\.$/);
  expect(await card(page, "Answer").count()).toBe(0);
  expect(await page.getByRole("table", { name: "Stock" }).getByRole("row").count()).toBeLessThan(40);

  await page.keyboard.type("50");
  await button(page, "Make a plan").click();
  expect(await answer(page)).toContain("1,000 units");
});

test("a bad option unfolds its section", async ({ open }) => {
  const page = await open();
  await drop(page, "week.json", JSON.stringify(EVERY_FIELD));
  await setOptions(page, { Seed: "lucky" });
  await page.getByRole("heading", { name: "Advanced options" }).click();
  await button(page, "Make a plan").click();
  await focused(page.getByLabel("Seed"));
  expect(await descriptionOf(page.getByLabel("Seed"))).toContain("must be a number");
});

test("a block pastes at a cell, adds rows, and can be undone", async ({ open }) => {
  const page = await open();
  await planFromPaste(page, "100", "Width\tQty\n60\t5\n40\t4");
  await cell(page, "Stock", "Width, row 2").focus();
  await paste(page, "45\t6\r\n30\t7\r\n");
  const stock = async () =>
    (await downloadProblem(page)).items.map(({ width, available }) => [width, available]);
  expect(await stock()).toEqual([
    [60, 5],
    [45, 6],
    [30, 7],
  ]);
  await button(page, "Undo").click();
  expect(await stock()).toEqual([
    [60, 5],
    [40, 4],
  ]);
});

test("a label that holds markup stays text", async ({ open }) => {
  const page = await open();
  const label = '<img src=x onerror="document.title=1">';
  const products = [{ id: label, width: 10, demand: { type: "poisson", mean: 4 }, shortageCost: 9 }];
  await drop(
    page,
    "week.json",
    JSON.stringify({
      version: 1,
      name: label,
      currency: label,
      items: [{ id: label, width: 5, cost: 1 }],
      products,
    }),
  );
  await button(page, "Make a plan").click();
  await page
    .getByRole("img", { name: /^Expected cost of/ })
    .locator("svg")
    .waitFor();
  for (const name of ["Answer", "Patterns", "Products", "Stock"])
    expect(await card(page, name).innerText()).toContain(label);
  expect(await page.locator("main img").count()).toBe(0);
  expect(await page.title()).toBe("Skive");
});
