import { expect, test } from "vitest";
import { countFilled, writeBlock } from "../../src/grid/rows.js";

test("a block keeps the cells beside it, stops at the last column, and adds rows", () => {
  const rows = Object.freeze([{ id: "A", width: "1" }, Object.freeze({ id: "B", width: "2", count: "9" })]);
  expect(writeBlock(rows, 1, ["width", "count"], [["5"], ["6", "7", "spare"]])).toEqual([
    { id: "A", width: "1" },
    { id: "B", width: "5", count: "9" },
    { width: "6", count: "7" },
  ]);
});

test("rows of nothing but spaces are not counted", () => {
  expect(countFilled([{}, { id: " " }, { id: "", width: "0" }])).toBe(1);
});
