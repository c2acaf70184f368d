import { describe, expect, it } from "vitest";
import { type ReadOptions, readProblem, readTable } from "../../src/index.js";
import { file, readOrders, readStock, refusal } from "../reading.js";
import { savedWorkbook } from "../workbooks.js";

const read = (sales: string, options: ReadOptions = {}) =>
  readOrders("3000", "Order,Length\nBeam,6000\nRail,4000", { ...options, history: file(sales, "sales.csv") });
const demands = async (sales: string, options?: ReadOptions) =>
  (await read(sales, options)).problem.scenarios?.map(({ demand }) => [demand.Beam, demand.Rail]);
const dated = (...dates: string[]) =>
  `Date;Product;Qty\n${dates.map((date, n) => `${date};${n === 0 ? "Rail" : "Beam"};${n + 1}`).join("\n")}`;

describe("sales are added up by period and product", () => {
  it.each([
    ["dates", "Date,Product,Qty\n2025-01-06,Beam,3\n2025-01-13,Beam,2\n2025-01-13,Rail,1\n2025-01-13,beam,3"],
    ["weeks", "Item\tWeek\tUnits sold\nBeam\tW1\t3\nBeam\tW02\t2\nRail\tW2\t1\nBeam\tW2\t3"],
    ["years and weeks", "Year,Week,SKU,Qty\n2024,1,Beam,3\n2025,1,Beam,5\n2025,1,Rail,1"],
    [
      "weeks and dates a year apart",
      "Date,Week,SKU,Qty\n2024-01-03,1,Beam,3\n2024-12-31,1,Beam,5\n2025-01-02,1,Rail,1",
    ],
    [
      "German, a title and a total",
      "Verkäufe\nBelegdatum;Kunde;Artikel;Menge\n06.01.25;A;Beam;3\n13.01.25;B;Beam;5,0\n13.01.25;A;Rail;1\nSumme;;;9",
    ],
    [
      "order numbers and prices",
      "Order,Shipped on,Description,Qty,Price\n71,2025-01-06,Beam,3,9.5\n72,2025-01-13,Beam,5,9.5\n72,2025-01-13,Rail,1,4",
    ],
    ["lengths for names", "Month,Length,Qty\n2025-01,6000,3\n2025-02,6000,5\n2025-02,4000,1"],
    ["a row of units", "Week,Product,Qty\n,,pcs\n1,Beam,3\n2,Beam,5\n2,Rail,1"],
    ["a report's head", "Firm,Acme\nPrinted,2025-02-01\nWeek,Product,Qty\n1,Beam,3\n2,Beam,5\n2,Rail,1"],
    ["a return", "Week,Product,Qty\n1,Beam,3\n2,Beam,7\n2,Rail,1\n2,Beam,-2"],
    ["one unit to a row", `Week,Product\n${"1,Beam\n".repeat(3)}${"2,Beam\n".repeat(5)}2,Rail`],
  ])("with %s", async (_, sales) => {
    expect(await demands(sales)).toEqual([
      [3, 0],
      [5, 1],
    ]);
  });

  it("on a workbook's History sheet", async () => {
    const sale = (value: number, units: number) => [{ value, format: "d/m/yy" }, "Beam", units];
    const History = [["Date", "Product", "Qty"], sale(45663, 3), sale(45670, 2), sale(45670, 3)];
    const book = savedWorkbook({
      Stock: [[3000]],
      Orders: [
        ["Order", "Length"],
        ["Beam", 6000],
      ],
      History,
    });
    expect((await readProblem(book)).problem.scenarios).toEqual([
      { demand: { Beam: 3 } },
      { demand: { Beam: 5 } },
    ]);
  });

  it("for a lone product that they do not name", async () => {
    const history = file("Date,Qty\n2025-01-06,3\n2025-01-13,2\n2025-01-13,3");
    const { problem } = await readStock("1500", { history });
    expect(problem.scenarios?.map(({ demand }) => demand[3000])).toEqual([3, 5]);
  });

  it("for an editor", async () => {
    expect((await readTable(dated("2025-01-06", "2025-01-13", "2025-01-13"), "history")).rows).toEqual([
      ["Period", "Rail", "Beam"],
      ["2025-01-06", "1", "0"],
      ["2025-01-13", "0", "5"],
    ]);
  });
});

describe("the period is the one that the dates keep to, and one with no sale counts", () => {
  it.each([
    ["week", "2025-01-06", "2025-01-13", "2025-01-27"],
    ["week", "1/6/2025 9:30 AM", "1/13/2025 2:00 PM", "1/27/2025 8:15 AM"],
    ["week", "06/01/2025", "13/01/2025", "27/01/2025"],
    ["week", "Jan 6, 2025", "13-Jan-25", "lundi 27 janvier 2025"],
    ["week", "20250106", "45670", "2025-01-27T08:00:00Z"],
    ["2 weeks", "2025-01-06", "2025-01-20", "2025-02-17"],
    ["month", "2024-12-31", "2025-01-31", "2025-03-31"],
    ["month", "2024-12-15", "2025-01-15", "2025-03-15"],
  ])("a %s for %s", async (unit, ...dates) => {
    expect(await demands(dated(...dates))).toEqual([
      [0, 1],
      [2, 0],
      [0, 0],
      [3, 0],
    ]);
    expect((await read(dated(...dates))).notices.join()).toContain(
      `4 periods, one for each ${unit}, 1 of them with no sale`,
    );
  });

  it("a working day", async () => {
    expect(await demands(dated("2025-01-09", "2025-01-10", "2025-01-13"))).toEqual([
      [0, 1],
      [2, 0],
      [3, 0],
    ]);
  });

  it("or else is asked for", async () => {
    const sales = dated("2025-01-28", "2025-01-30", "2025-02-02", "2025-02-12");
    expect((await refusal(read(sales))).message).toContain("Set --period");
    expect(await demands(sales, { period: "week" })).toEqual([
      [5, 1],
      [0, 0],
      [4, 0],
    ]);
    expect(await demands(sales, { period: "month" })).toEqual([
      [2, 1],
      [7, 0],
    ]);
  });
});

it.each<[string, string, ReadOptions?]>([
  [
    "could have the day or the month first",
    dated("01/02/2025", "01/03/2025", "02/03/2025"),
    { period: "month" },
  ],
  ['row 3, column "Date": is not a date', dated("2025-01-06", "2025-02-30")],
  ['no sale of the product "Rail", only of "Rial"', "Week,Product,Qty\n1,Beam,1\n1,Rial,1"],
  ["more returns than sales", "Week,Product,Qty\n1,Beam,1\n1,Rail,-1"],
  ["does not say when", "Product,Qty\nBeam,1\nRail,1"],
  ['"history.quantity=Copies"', "Week,Product,Copies\n1,Beam,4\n1,Rail,2"],
  [
    '"Status" could say that some rows are not sales',
    "Week,Product,Qty,Status\n1,Beam,4,Paid\n1,Rail,2,Cancelled",
  ],
  ['"UOM" says that some quantities', "Week,Product,Qty,UOM\n1,Beam,24,m\n1,Rail,2,pcs"],
  ['"Grade" could say that one name', "Week,Product,Qty,Grade\n1,Beam,4,S235\n1,Beam,4,S355\n1,Rail,2,S235"],
])("stops with: %s", async (message, sales, options) => {
  expect((await refusal(read(sales, options))).message).toContain(message);
});

it("takes the answers to its questions, and names the sales that it leaves out", async () => {
  const sales = "Run,Product,Copies,Status\na,Beam,4,Paid\na,Rail,2,Open\nb,Post,1,Paid";
  const options = { columns: ["history.quantity=Copies", "history.period=Run"], ignoreColumns: ["Status"] };
  expect(await demands(sales, options)).toEqual([
    [4, 2],
    [0, 0],
  ]);
  expect((await read(sales, options)).notices.join()).toContain('left out the sales of "Post"');
});

it("does not take a history with a column for each product for sales", async () => {
  const rows = [
    ["Week", "Product A", "Item 2"],
    ["1", "4", "5"],
    ["2", "6", "7"],
  ];
  expect((await readTable(rows.join("\n"), "history")).rows).toEqual(rows);
});

it.each([
  ["Week", "1 2 4", [1, 2, 0, 3]],
  ["Week", "4 2 1", [3, 2, 0, 1]],
  ["Period", "2024-W51 2024-W52 2025-W02", [1, 2, 0, 3]],
  ["KW", "51 1 2", [1, 0, 2, 3]],
  ["Month", "11 12 2", [1, 2, 0, 3]],
  ["Week", "2 4 6", [1, 2, 3]],
  ["Week", "2024-W20 2024-W21 2025-W20", [1, 2, 3]],
])("counts the periods with no row under %s %s", async (heading, labels, beams) => {
  const rows = labels.split(" ").map((label, n) => `${label},Beam,${n + 1}\n${label},Rail,1`);
  const found = await demands(`${heading},Product,Qty\n${rows.join("\n")}`);
  expect(found?.map(([beam]) => beam)).toEqual(beams);
});

it("stops at a misspelt product, and leaves out another product", async () => {
  const sales = (name: string) => `Week,Product,Qty\n1,Beam,3\n1,Rail,1\n1,${name},4`;
  for (const name of ["Baem", "Beams", "Bem"])
    expect((await refusal(read(sales(name)))).message).toContain('misspelling of "Beam"');
  for (const name of ["Beam 2", "Post"]) expect(await demands(sales(name))).toEqual([[3, 1]]);
});
