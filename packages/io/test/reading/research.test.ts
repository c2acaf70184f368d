import { expect, it } from "vitest";
import { identifyFile, readProblem } from "../../src/index.js";
import { file, readStock, refusal } from "../reading.js";

const figuresOf = async (text: string, instance?: number) => {
  const { problem } = await readProblem(file(text, "list.txt"), { instance });
  return [problem.products[0].width, ...problem.items.map(({ width, available }) => [width, available])];
};

it.each([
  ["tabs", "3\n100\n60\t2\n50\t2\n40\t1\n"],
  ["spaces and Windows line ends", "  3\r\n  100\r\n  60   2 \r\n  50   2\r\n  40   1\r\n\r\n\x1a"],
  ["a width given twice", "4\n100\n60 1\n50 2\n60 1\n40 1"],
  ["a head on one line", "3 100\n60 2\n50 2\n40 1"],
  ["the target first", "100 3\n60 2\n50 2\n40 1"],
  ["a name", "'TEST0001'\n3\n100\n60 2\n50 2\n40 1"],
  ["OR-Library's head", "1\n demo_00\n 100 5 3\n60\n50\n60\n40\n50\n"],
  ["OR-Library's head alone", "100 5 3\n60\n50\n60\n40\n50\n"],
])("reads a research list with %s", async (_, text) => {
  expect(await figuresOf(text)).toEqual([100, [60, 2], [50, 2], [40, 1]]);
  expect(await identifyFile(file(text, "list.txt"))).toBe("problem");
});

const SET = "2\n t3_00\n 100.0 3 1\n36.6\n26.8\n36.6\n u2_01\n 150 2 1\n70\n80\n";

it("reads each instance of an OR-Library file", async () => {
  expect(await figuresOf(SET)).toEqual([100, [36.6, 2], [26.8, 1]]);
  expect(await figuresOf(SET, 2)).toEqual([150, [70, 1], [80, 1]]);
  const { problem, notices } = await readProblem(file(SET));
  expect([problem.name, notices.join(" ")]).toEqual([
    "t3_00",
    expect.stringMatching(/first of 2 instances.*bin packing/),
  ]);
});

it.each([
  [SET.replace("\n80", ""), "instance 2: does not hold the widths that it announces"],
  [SET.replace("2", "3"), "announces 3 and holds 2 instances"],
])("refuses an OR-Library file that is cut short", async (text, message) => {
  expect((await refusal(readProblem(file(text)))).message).toContain(message);
});

it("never takes a head for stock, nor a table for a research list", async () => {
  for (const text of [SET, "2\n100\n60 2\n50 2"])
    expect((await refusal(readStock(text))).message).toContain("is a whole problem");
  expect((await readStock("2\t100\n60\t2\n50\t2")).problem.items).toHaveLength(3);
  expect(await identifyFile(file("600\t2\n700\t3\n500\t1"))).toBe("items");
});
