import { evaluatePlan } from "@skive/core";
import { describe, expect, it } from "vitest";
import * as io from "../../src/index.js";
import { file, readOrders, readStock, refusal, workbook } from "../reading.js";

const BARS = "Length (mm),Qty\n6000,50";
const PARTS = "Length (mm),Qty\n2000,10";
const CUT = { overrides: { cut: "yes" } };

const zonesOf = async (cell: string, heading = "No-joint zones") => {
  const orders = `Length (mm)\tQty\t${heading}\n9000\t2\t${cell}`;
  return (await readOrders(BARS, orders, CUT)).problem.products[0].noJointZones;
};

describe("settings", () => {
  it.each([
    [{ cut: "yes" }, {}],
    [{ kerf: '1/8"' }, { kerf: 3.175 }],
    [{ endLoss: "2 cm" }, { endLoss: 20 }],
    [{ minSegment: "0,5 m" }, { minSegment: 500 }],
    [{ minLeftover: "800" }, { minLeftover: 800 }],
    [{ leftoverValue: "50%" }, { leftoverValue: 0.5 }],
    [{ cutCost: "2" }, {}],
    [{ cutSetupCost: "2" }, {}],
    [{ cut: "no", kerf: "3" }, undefined],
  ])("%j gives the cutting %j", async (overrides, cutting) => {
    expect((await readOrders(BARS, PARTS, { overrides })).problem.cutting).toEqual(cutting);
  });

  it("adds cutting to a problem file, and names the flag at fault", async () => {
    const json = file(await io.writeProblem((await readStock(BARS)).problem, "json"), "p.json");
    const { problem } = await io.readProblem(json, { overrides: { kerf: "0.3 cm", cutCost: "2" } });
    expect([problem.cutting, problem.costs]).toEqual([{ kerf: 3 }, { cut: 2 }]);
    const error = await refusal(io.readProblem(json, { overrides: { kerf: "-1", maxSetups: "2" } }));
    expect(error.issues[0].location).toBe("--kerf");
    const clash = await refusal(io.readProblem(json, { overrides: { cut: "yes", maxSetups: "2" } }));
    expect(clash.message).toMatch(/--max-setups.*does not work with cutting/);
  });

  it("reads the settings sheet", async () => {
    const book = await workbook({
      Items: [["Length (m)"], [6]],
      Settings: [
        ["Target", 2],
        ["Saw kerf (mm)", 3],
      ],
    });
    expect((await io.readProblem(book)).problem.cutting).toEqual({ kerf: 0.003 });
  });

  it("allows more orders with cutting than without", async () => {
    const orders = `Length,Qty\n${Array.from({ length: 1000 }, (_, n) => `${500 + n},1`).join("\n")}`;
    expect((await readOrders(BARS, orders, CUT)).problem.products).toHaveLength(1000);
    expect((await refusal(readOrders(BARS, orders))).message).toContain("limit of 500");
  });
});

describe("a kerf column", () => {
  const stock = (second: number) => `Size (mm),Qty,Kerf width (cm)\n6000,5,0.3\n4000,5,${second}`;

  it("is the kerf", async () => {
    const { problem } = await readOrders(stock(0.3), PARTS, CUT);
    expect([problem.cutting, problem.items[0].width]).toEqual([{ kerf: 3 }, 6000]);
  });

  it("is refused without cutting, unless the user says that it changes nothing", async () => {
    expect((await refusal(readOrders(stock(0.3), PARTS))).message).toMatch(/Kerf width.*needs cutting/);
    const { problem } = await readOrders(stock(0.3), PARTS, { columns: ["carried=Kerf width"] });
    expect(problem.cutting).toBeUndefined();
  });

  it("must agree with itself, unless a flag replaces it", async () => {
    expect((await refusal(readOrders(stock(0.4), PARTS, CUT))).message).toContain("more than one value");
    const { problem } = await readOrders(stock(0.4), PARTS, { overrides: { kerf: "5" } });
    expect(problem.cutting).toEqual({ kerf: 5 });
  });
});

describe("zones", () => {
  it.each([
    ["0-300; 4100-4700", [0, 300, 4100, 4700]],
    ["0 – 300, 4100—4700", [0, 300, 4100, 4700]],
    ["0-300,4100-4700", [0, 300, 4100, 4700]],
    ["0..300 | 4100 to 4700;", [0, 300, 4100, 4700]],
    ["4,1-4,7 m", [4100, 4700]],
    ["30 cm-1 m", [300, 1000]],
    [`1'-6"-2'-0"`, [457.2, 609.6]],
    [`0-2-1/2"; 10' to 10' 6"`, [0, 63.5, 3048, 3200.4]],
    ["none", undefined],
  ])("reads %s", async (cell, ends) => {
    expect((await zonesOf(cell))?.flat()).toEqual(ends);
  });

  it.each([
    ["300", "is not a list of zones"],
    ["0-300; 4100", "is not a list of zones"],
    ["0-300-600", "is not a list of zones"],
    ["700-300", "ends before it starts"],
    ["1,200-1,500", "is ambiguous"],
    [`2-3' 6"`, "in feet or in inches"],
  ])("refuses %s at its cell", async (cell, message) => {
    const { issues } = await refusal(zonesOf(cell));
    expect(issues[0].location).toBe('orders.csv: row 2, column "No-joint zones"');
    expect(issues[0].message).toContain(message);
  });

  it("takes its heading's unit, in a file and through an editor", async () => {
    expect(await zonesOf("0-0.3; 4-5", "Zones (m)")).toEqual([
      [0, 300],
      [4000, 5000],
    ]);
    const { rows } = await io.readTable("Length\tZones (m)\n9\t0-0.3; 4 to 5; 60-70 cm", "products");
    expect(rows[0].noJointZones).toBe("0-0.3 m; 4 to 5 m; 60-70 cm");
  });

  it("asks for a unit where stock and orders differ in theirs", async () => {
    const error = await refusal(readOrders(BARS, "Length (m),Qty,Zones\n9,2,0-0.3", CUT));
    expect(error.message).toContain("has no unit");
  });

  it.each([
    ["Length,Qty,Zones\n9000,2,0-300", {}, "need cutting"],
    ["Length,Qty,Weld zones\n9000,2,0-300", {}, "could hold no-joint zones"],
    ["Length;Qty;Zones\n9000;2;0-300; 4100-4700", CUT, "could hold more no-joint zones"],
  ])("never passes over those in %j", async (orders, options, message) => {
    expect((await refusal(readOrders(BARS, orders, options))).message).toContain(message);
  });
});

describe("plain tables", () => {
  const limits = async (stock: string, orders: string, overrides = {}) =>
    (await readOrders(stock, orders, { overrides: { cut: "yes", ...overrides } })).problem.products.map(
      ({ maxPieces }) => maxPieces,
    );

  it("join only the orders that need it, unless joints are spoken of", async () => {
    expect(await limits(BARS, `${PARTS}\n9000,2`)).toEqual([1, undefined]);
    expect(await limits("Length,Qty\n6000,1\n1500,40", PARTS)).toEqual([undefined]);
    expect(await limits("Length,Qty\n6000,1", PARTS)).toEqual([1]);
    expect(await limits(BARS, PARTS, { jointLoss: "0" })).toEqual([undefined]);
  });

  it("price joints and set-ups in stock, and say so", async () => {
    const { problem, notices } = await readOrders(BARS, `${PARTS}\n9000,2`, CUT);
    expect(problem.costs).toEqual({ joint: 300, setup: 60, cutSetup: 60 });
    expect(notices.join()).toContain("a joint as 300 mm and a set-up as 60 mm");
    const tables = io.problemToTables(problem);
    expect([tables.settings, tables.products[0].maxPieces]).toEqual([{ unit: "mm", cut: "yes" }, undefined]);
    expect(io.problemFromTables(tables).problem).toEqual(problem);
  });

  it.each([
    ["Length\n6000\n12000", undefined],
    ["Length\n12000\n11000", 1],
    ["Length\n2100\n2200\n2300\n2400", 1],
    ["Length,Qty\n6000,1", 1],
  ])("take the quantity in %j as %s", async (stock, available) => {
    expect((await readOrders(stock, PARTS, CUT)).problem.items[0].available).toBe(available);
  });
});

it.each(io.STOCK_FORMATS)("remainders are next week's stock, in %s", async (format) => {
  const stock = "Id,Grade,Length (mm),Qty,Reserved,Cost,Rack\nA,S355,6000,6,1,60,R1\nB,S235,6000,1,0,50,R2";
  const overrides = { kerf: "5mm", minLeftover: "1m", leftoverValue: "50%" };
  const orders = "Id,Grade,Length (mm),Qty\nP,S355,3995,2";
  const { problem } = await readOrders(stock, orders, { overrides });
  const runs = [{ product: "P", repeat: 2, pieces: [], segments: [3995] }];
  const figures = evaluatePlan(problem, runs, [{ item: "A", repeat: 2, segments: [3995] }]);
  const leftovers = file(await io.writeLeftovers(problem, figures, format));
  const next = await io.readProblem(leftovers, { products: file(orders, "orders.csv"), overrides });
  const details = { Grade: "S355", Rack: "R1" };
  expect(next.problem.items).toEqual([
    { ...problem.items[0], available: 3 },
    problem.items[1],
    { id: "A rest 2000", width: 2000, available: 2, cost: 10, material: "S355", details },
  ]);
});
