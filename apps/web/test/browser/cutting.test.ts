import { expect } from "vitest";
import {
  accessibilityFaults,
  answer,
  button,
  cell,
  downloadProblem,
  evaluatedResult,
  paste,
  saved,
  test,
} from "./app.js";

const cutting = (page) => page.getByRole("combobox", { name: "Cutting" });

test("a cut list goes from paste to saw list", async ({ open }) => {
  const page = await open();
  await cutting(page).selectOption("Cut to exact widths");
  await page.getByLabel("Parts to make").focus();
  await paste(page, "Part\tLength (mm)\tQty\nPost\t3500\t4\nRail\t2400\t4");
  await page.getByLabel("Kerf").fill("3 mm");
  await page.getByLabel("Pieces in stock").focus();
  await paste(page, "6000");
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, "Make a plan").click();
  expect(await answer(page)).toContain("fills every order");
  const { cuts } = await evaluatedResult(page);
  expect(cuts).toEqual([{ item: "6000", repeat: 4, segments: [3500, 2400] }]);
  expect(await page.getByRole("region", { name: /^Saw list/ }).innerText()).toMatch(/Post.*Rail/s);
});

test("zones are checked as they are typed, and are kept while cutting is off", async ({ open }) => {
  const page = await open();
  await button(page, /^Boiler tubes/).click();
  await page.getByRole("heading", { name: "Saw", exact: true }).click();
  const zones = cell(page, "Saw of each product", "No-joint zones, row 1");
  await zones.fill("0-600; 5200");
  await page.getByText("is not a list of zones").first().waitFor();
  await zones.fill("0-0.6 m");
  await cutting(page).selectOption("Join whole pieces");
  expect((await downloadProblem(page)).cutting).toBeUndefined();

  await saved(page);
  await page.reload();
  await cutting(page).selectOption("Cut to exact widths");
  const problem = await downloadProblem(page);
  expect([problem.cutting.kerf, problem.products[0].noJointZones]).toEqual([4, [[0, 600]]]);
});
