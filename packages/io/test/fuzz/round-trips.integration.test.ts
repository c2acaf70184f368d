import { evaluatePlan } from "@skive/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import * as io from "../../src/index.js";
import { file, readOrders } from "../reading.js";
import { problems } from "./problems.js";
import { FUZZ } from "./runs.js";

it.each(io.PROBLEM_FORMATS)("a problem survives %s", async (format) => {
  await fc.assert(
    fc.asyncProperty(problems, async (problem) => {
      const saved = file(await io.writeProblem(problem, format), `p.${format}`);
      expect((await io.readProblem(saved)).problem).toEqual(problem);
    }),
    FUZZ,
  );
});

it("a problem survives tables of cell text", () => {
  fc.assert(
    fc.property(problems, (problem) => {
      expect(io.problemFromTables(io.problemToTables(problem)).problem).toEqual(problem);
    }),
    FUZZ,
  );
});

it.each(io.STOCK_FORMATS)("a stock survives as leftovers in %s", async (format) => {
  await fc.assert(
    fc.asyncProperty(problems, async ({ items, unit }) => {
      const problem = {
        version: 1 as const,
        unit,
        items,
        products: [{ id: "P", width: 1, demand: 1, shortageCost: 1 }],
      };
      const leftovers = file(await io.writeLeftovers(problem, evaluatePlan(problem, []), format));
      const next = await io.readProblem(leftovers, {
        overrides: { target: "1", demand: "1", shortageCost: "1" },
      });
      const isKept = ({ available, details }) => available !== 0 || /^[1-9]\d*$/.test(details?.Reserved);
      expect(next.problem.items).toEqual(items.filter(isKept));
    }),
    FUZZ,
  );
});

it.each([
  ["inches", `id;width;qty\nA;4' 6";2\nB;12 3/16";3`, "width;qty\n8';1"],
  [
    "decimal commas",
    "id;Breite (cm);qty\nA;12,5;2\nB;1 m;3",
    "width;demand;max width\n100;normal(2,1250; 1);125,1250",
  ],
])("widths in %s keep their wording, and made-up costs stay out of the tables", async (_, stock, orders) => {
  const { problem } = await readOrders(stock, orders);
  const tables = io.problemToTables(problem);
  expect(tables.items[0]).toEqual({ id: "A", width: stock.split("\n")[1].split(";")[1], available: "2" });
  expect(io.problemFromTables(tables).problem).toEqual(problem);
  expect((await io.readProblem(file(await io.writeProblem(problem, "xlsx")))).problem).toEqual(problem);
});

it("service levels with no costs at all do not come back priced by material", () => {
  const items = [{ id: "A", width: 5, available: 40 }];
  const product = { id: "P", width: 10, demand: 7, serviceLevel: 0.9 };
  const tables = io.problemToTables({ version: 1, items, products: [product] });
  expect(io.problemFromTables(tables).problem).toEqual({
    version: 1,
    items,
    products: [{ ...product, shortageCost: 0 }],
  });
});
