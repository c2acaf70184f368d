import { expect } from "vitest";
import EVERY_FIELD from "../fixtures/every-field.json";
import {
  accessibilityFaults,
  answer,
  button,
  card,
  cell,
  downloadedBy,
  drop,
  paste,
  planFromPaste,
  test,
} from "./app.js";

async function tabTo(page, target) {
  await target.waitFor();
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab never reached ${target}.`);
}

test.for([1280, 375])("every state passes axe and fits a width of %i px", async (width, { open }) => {
  const page = await open({ viewport: { width, height: 800 } });
  const check = async () => {
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  };
  await button(page, "Make a plan").waitFor();
  await check();

  await drop(page, "week.json", "{");
  await page.getByRole("dialog").waitFor();
  await check();
  await page.keyboard.press("Escape");

  // With a yield in each period, the analysis has nothing to sample and is soon done.
  const scenarios = EVERY_FIELD.scenarios.map((period) => ({ ...period, yield: 0.9 }));
  await drop(page, "week.json", JSON.stringify({ ...EVERY_FIELD, scenarios }));
  await button(page, "Save problem").waitFor();
  for (const fold of await page.locator("summary").all()) await fold.click();
  await page.getByLabel("Method", { exact: true }).selectOption("two-phase");
  await page.getByLabel("Replications").fill("3");
  await button(page, "Make a plan").click();
  await button(page, "Analyse").click();
  await button(page, "Analysis as JSON").waitFor();
  await page.getByRole("img", { name: "The chance of each total cost" }).waitFor();
  await check();

  await cell(page, "Stock", "Width, row 1").fill("wide");
  await page.getByText("Out of date.").waitFor();
  await check();
});

test("the keyboard alone goes from a list to a download", async ({ open }) => {
  const page = await open();
  const { keyboard } = page;
  await tabTo(page, page.getByLabel("Target width"));
  await keyboard.type("100");
  await keyboard.press("Tab");
  await paste(page, Array(200).fill("50").join("\n"));
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  expect(await answer(page)).toContain("100 units");

  await tabTo(page, cell(page, "Stock", "Width, row 1"));
  await keyboard.press("Control+End");
  await keyboard.type("70");
  await keyboard.press("Enter");
  await keyboard.type("30");
  await tabTo(page, button(page, "Make a plan"));
  await keyboard.press("Enter");
  await card(page, "Answer").getByText("101 units").waitFor();
  await answer(page);

  await tabTo(page, button(page, "Download"));
  await keyboard.press("Enter");
  await tabTo(page, page.getByRole("button", { name: "JSON .json" }));
  const { bytes } = await downloadedBy(page, () => keyboard.press("Enter"));
  expect(JSON.parse(String(bytes)).objective).toBe(101);
});

test("a print has every pattern, and none of the editor", async ({ open }) => {
  const page = await open();
  await planFromPaste(page, "100", Array.from({ length: 20 }, (_, n) => `${51 + n}\n${49 - n}`).join("\n"));
  await answer(page);
  expect(await page.locator(".pattern").count()).toBeLessThan(20);
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => window.dispatchEvent(new Event("beforeprint")));
  expect(await page.locator(".pattern:visible").count()).toBe(20);
  expect(await page.locator(":is(button, input):visible").count()).toBe(0);
});
