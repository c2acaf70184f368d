import { expect } from "vitest";
import VERSION_1 from "../fixtures/saved-work-1.json";
import { answer, button, cell, downloadedBy, planFromPaste, saved, test } from "./app.js";

/** Leaves a record where the app looks for one, as another version of it would have. */
async function reloadWith(page, record) {
  await page.getByRole("main").waitFor();
  await page.evaluate(
    (record) =>
      new Promise((resolve) => {
        indexedDB.open("skive").onsuccess = ({ target }) => {
          const transaction = target.result.transaction("work", "readwrite");
          transaction.objectStore("work").put(record, "current");
          transaction.oncomplete = () => resolve(undefined);
        };
      }),
    record,
  );
  await page.reload();
}

test("the first screen, the tables with their mistakes, and the plan all survive a reload", async ({
  open,
}) => {
  const page = await open();
  await page.getByLabel("Pieces in stock").fill("60");
  await saved(page);
  await page.reload();
  expect(await page.getByLabel("Pieces in stock").inputValue()).toBe("60");

  await planFromPaste(page, "100", "60\n40\n55\n45");
  const sentence = await answer(page);
  await saved(page);
  await page.reload();
  expect(await answer(page)).toBe(sentence);
  expect(await page.getByText("Out of date.").count()).toBe(0);

  await cell(page, "Stock", "Width, row 2").fill("forty");
  await saved(page);
  await page.reload();
  expect(await cell(page, "Stock", "Width, row 2").inputValue()).toBe("forty");
  await page.getByText("Out of date.").waitFor();
});

test("work saved by version 1 opens", async ({ open }) => {
  const page = await open();
  await reloadWith(page, VERSION_1);
  expect(await answer(page)).toContain(`${VERSION_1.plan.result.products[0].made} units`);
  expect(await cell(page, "Stock", "Label, row 1").inputValue()).toBe(VERSION_1.draft.items[0].id);
  expect(await page.getByText("Out of date.").count()).toBe(0);
});

test("work that cannot be read is kept through later saves, and can be downloaded", async ({ open }) => {
  const page = await open();
  const later = { version: 2, sheets: ["a week of typing"] };
  await reloadWith(page, later);
  await page.getByLabel("Pieces in stock").fill("60");
  await saved(page);
  await page.reload();
  const { bytes } = await downloadedBy(page, () => button(page, "Download it").click());
  expect(JSON.parse(String(bytes))).toEqual(later);
});

test("a browser that stores nothing is named, and still plans", async ({ open }) => {
  const page = await open({}, (page) =>
    page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined })),
  );
  await page.getByText("This browser is not keeping your work").waitFor();
  await planFromPaste(page, "100", "60\n40");
  expect(await answer(page)).toContain("1 unit");
});
