import { evaluatePlan } from "@skive/core";
import { expect, it } from "vitest";
import { STOCK_FORMATS, writeLeftovers } from "../../src/index.js";
import { file, readStock } from "../reading.js";

const STOCK = `Id;Grade;Length (m);Qty;Reserved;Rack;Status
A;S355;1,1250;5;1;R1;free
B;S355;2,5;3;0;R1;on hold
C;S235;3,250;4;1;R2;free
D;S235;?;2;0;R2;scrap`;

const leftoversOf = async ({ problem, leftOut }, format) =>
  file(await writeLeftovers(problem, evaluatePlan(problem, []), format, leftOut));
const summary = ({ items }) =>
  items.map(({ id, material, width, available }) => [id, material, width, available]);

it.each(STOCK_FORMATS)("rows that were left out stay on the list in %s, week after week", async (format) => {
  let reading = await readStock(STOCK, { onlyRows: ["Rack=R1"] });
  expect(summary(reading.problem)).toEqual([["A", "S355", 1.125, 4]]);
  for (const _week of [1, 2]) {
    reading = await readStock(await leftoversOf(reading, format));
    expect(summary(reading.problem)).toEqual([
      ["A", "S355", 1.125, 4],
      ["C", "S235", 3.25, 3],
    ]);
    expect(reading.leftOut.map(({ id, available, cells }) => [id, available, cells.Status])).toEqual([
      ["B", "3", "on hold"],
      ["D", "2", "scrap"],
    ]);
  }
});

it("rows that only a flag kept out stay out without it", async () => {
  const reading = await readStock("Length,Customer\n1000,\n2000,Acme", { columns: ["disabled=Customer"] });
  const next = await readStock(await leftoversOf(reading, "csv"));
  expect([next.problem.items.map(({ width }) => width), next.leftOut[0].cells.Customer]).toEqual([
    [1000],
    "Acme",
  ]);
});
