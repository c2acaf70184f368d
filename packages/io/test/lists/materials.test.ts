import { describe, expect, it } from "vitest";
import * as io from "../../src/index.js";
import { file, readOrders, readStock, refusal } from "../reading.js";

const materials = (rows) => rows.map(({ material }) => material);
/** Equal materials get equal numbers. */
const groups = (rows) => materials(rows).map((name, _, all) => [...new Set(all)].indexOf(name));
const twoRows = (heading, first, second) => `Length;Qty;${heading}\n900;2;${first}\n800;5;${second}`;

describe("the stock", () => {
  it.each([
    ["Steel grade", "S235", "S355"],
    ["Werkstoff", "St37", "St52"],
    ["Außendurchmesser", "48,3", "60,3"],
    ["Wall thk (mm)", "3", "4"],
    ["Épaisseur", "18", "22"],
    ["Calidad", "A+", "A-"],
    ["Ø", "12", "16"],
    ["O.D.", '"1 1/2"', "11/2"],
    ["Basis weight", "80", "90"],
    ["Colour", "White", ""],
    ["Nominal size", "50", "80"],
    ["Soort", "IPE 200", "HEA 200"],
  ])("is parted by %s", async (heading, first, second) => {
    const { problem } = await readStock(`${twoRows(heading, first, first)}\n700;1;${second}`);
    expect(groups(problem.items)).toEqual([0, 0, 1]);
    expect(materials(problem.products)).toEqual([...new Set(materials(problem.items))]);
  });

  it.each([
    ["Profile", "IPE200", "ipe 200"],
    ["Dia", "12", "12.0"],
    ["Dia (mm)", "Ø12", "1,2 cm"],
    ["Section", "40 × 40 x 3.0", "40x40x3"],
    ["Essence", "Chêne", "CHENE"],
    ["Alloy", "6061-T6", "6061 t6"],
    ["Heat no", "H1", "H2"],
    ["Material supplier", "Steel Ltd", "Brass & Co"],
    ["Finish date", "2025-01-02", "2025-01-03"],
    ["Type", "Offcut", "Full bar"],
  ])("is not parted by %s of %s and %s", async (...cells) => {
    expect(groups((await readStock(twoRows(...cells))).problem.items)).toEqual([0, 0]);
  });

  it("is parted by the columns that the user adds, and not by those taken away", async () => {
    const table = "Length,Grade,Heat,Lot\n900,A,1,x\n900,A,2,x\n900,A,2,y\n900,B,2,y";
    const read = async (options) => groups((await readStock(table, options)).problem.items);
    expect(await read({})).toEqual([0, 0, 0, 1]);
    expect(await read({ columns: ["material=Heat", "material=Lot"] })).toEqual([0, 1, 2, 3]);
    expect(await read({ ignoreColumns: ["grade"] })).toEqual([0, 0, 0, 0]);
    expect(await read({ columns: ["carried=2"] })).toEqual([0, 0, 0, 0]);
  });

  it("keeps apart materials whose cells run together alike", async () => {
    const { problem } = await readStock("Length,Grade,Colour\n900,A,B C\n900,A B,C");
    expect(materials(problem.items)).toEqual(["A B C", "A B C (2)"]);
  });

  it("is parted by subheadings and block titles that name materials, and by no others", async () => {
    const read = async (table) => materials((await readStock(table)).problem.items);
    expect(await read("Length,Qty\nSteel\n900,2\nBrass\n800,1")).toEqual(["Steel", "Brass"]);
    expect(await read("Oak,,,Pine\nLength,Qty,,Length,Qty\n900,2,,800,1")).toEqual(["Oak", "Pine"]);
    expect(await read("Length,Qty\nRack 1\n900,2\nRack 2\n800,1")).toEqual([undefined, undefined]);
  });

  it("is counted together only where every cell agrees", async () => {
    const { problem } = await readStock("Length,Dia,Rack\n900,8,A\n900,8,A\n900,8,B\n900,10,A");
    expect(problem.items.map(({ id, available, details }) => [id, available, details.Rack])).toEqual([
      ["900 Dia 8", 2, "A"],
      ["900 Dia 8 (2)", 1, "B"],
      ["900 Dia 10", 1, "A"],
    ]);
  });

  it("stays within the limit on items, though every row has its own date", async () => {
    const rows = Array.from({ length: 20_001 }, (_, n) => `900,day ${n},A`);
    const { problem } = await readStock(`Length,Received,Rack\n${rows.join("\n")}`);
    expect(problem.items).toEqual([{ id: "900", width: 900, available: 20_001, details: { Rack: "A" } }]);
  });
});

describe("an order", () => {
  const STOCK = "Length,Qty,Grade,Dia\n900,4,S355,12\n800,4,S355,16\n700,4,S235,12";

  it.each([
    ["in another order", "Length,Qty,Dia,Grade\n1500,1,16.0,s 355"],
    ["in another language", "Länge;Menge;Güte;Durchmesser\n1500;1;S355;16 mm"],
    ["in one cell", "Length,Qty,Material\n1500,1,16 s355"],
    ["as a report names it", "Length,Qty,Material\n1500,1,S355 Dia 16"],
    ["by as much as tells it apart", "Length,Qty,Diameter\n1500,1,16"],
  ])("finds its material %s", async (_, orders) => {
    expect(materials((await readOrders(STOCK, orders)).problem.products)).toEqual(["S355 Dia 16"]);
  });

  it("takes the only material in stock, and any stock when that names none", async () => {
    const one = await readOrders("Length,Grade\n900,A", "Length,Qty\n1500,1");
    expect(materials(one.problem.products)).toEqual(["A"]);
    const other = await readOrders("Length,Dia\n900,12", "Length,Qty,Material\n1500,1,Steel");
    expect(materials(other.problem.products)).toEqual(["Dia 12"]);
    const none = await readOrders("Length\n900", "Length,Qty,Grade\n1500,1,A");
    expect(materials(none.problem.products)).toEqual([undefined]);
  });

  it.each([
    "Grade,Dia\n1500,1,S235,16",
    "Material\n1500,1,Brass",
    "Material,Dia\n1500,1,Brass,16",
    "Grade\n1500,1,S460",
  ])("is named when its material is not in stock: %j", async (rest) => {
    const { problem, notices } = await readOrders(STOCK, `Length,Qty,${rest}`);
    const [{ material }] = problem.products;
    expect(materials(problem.items)).not.toContain(material);
    expect(notices.join()).toContain(`no "${material}" in stock`);
  });

  it.each([
    [STOCK, "Length,Qty\n1500,1", /"Grade" and "Dia" of row 2.*carried=Grade/],
    [STOCK, "Length,Qty,Grade\n1500,1,S355", /"Dia" of row 2.*--only-rows "Dia=12"/],
    [STOCK, "Length,Qty,Grade,Dia\n1500,1,S355,12\n1400,1,,12", /"Grade" of row 3/],
    ["Length\n900", "Length,Qty,Species\n1500,1,Oak\n1400,1,Ash", /more than one "Species"/],
    ["Length,Serie\n900,K\n800,L", "Length,Qty,Serie\n1500,1,K", /material=Serie/],
  ])("is a question where it could mean several: %j, %j", async (stock, orders, question) => {
    expect((await refusal(readOrders(stock, orders))).message).toMatch(question);
  });
});

it("a form's lone width is a target for each material", () => {
  const items = ["Oak", "Ash"].map((name) => ({ width: "5", "Species [material]": name }));
  const { problem } = io.problemFromTables({ items, products: [{ width: "9" }], history: [], settings: {} });
  expect(problem.products.map(({ id }) => id)).toEqual(["9 Oak", "9 Ash"]);
});

describe("what was read", () => {
  const STOCK = "Tag,Family,Dia,Rack,Length,Qty,Reserved\nA,X,12,=R1,900,5,5\nB,Y,12.0,Total,800,4,0";
  const options = { columns: ["material=Family"] };

  it.each(io.PROBLEM_FORMATS)("survives %s and the editor", async (format) => {
    const { problem } = await readOrders(STOCK, "Job,Family,Length,Qty,Made\nJ,y,1500,3,1", options);
    const saved = file(await io.writeProblem(problem, format), `p.${format}`);
    expect((await io.readProblem(saved)).problem).toEqual(problem);
    expect(io.problemFromTables(io.problemToTables(problem)).problem).toEqual(problem);
  });

  it.each(io.STOCK_FORMATS)("is whole in the leftovers as %s, with no flag needed", async (format) => {
    const { problem } = await readStock(STOCK, options);
    const stock = problem.items.map(({ available }) => ({ left: available }));
    const next = await readStock(file(await io.writeLeftovers(problem, { stock } as never, format)));
    expect(next.problem).toEqual(problem);
  });
});
