import { describe, expect, it } from "vitest";
import { UNCALCULATED } from "../../src/files/grid.js";
import { answersTo, problemFromTables, readTable, reviewList, withAnswer } from "../../src/index.js";
import { readOrders, readStock, refusal } from "../reading.js";

const pieces = ({ problem }) =>
  problem.items.map(({ width, available }) => `${available}×${width}`).join(" ");
const PLAIN_STOCK = "Length (m),Qty\n4,9";

describe("a stock list is understood", () => {
  it.each([
    // Reserved stock
    ["Length,Qty,Allocated\n900,5,2\n800,4,", "3×900 4×800"],
    ["Länge;Bestand;Reserviert;Gesperrt\n900;5;2;1\n800;4;6;0", "2×900 0×800"],
    ["Length,On hand,Committed,Available\n900,5,2,3", "3×900"],
    ["Length,Qty on hand,Qty available\n900,5,3", "3×900"],
    ["Length,Qty,Reserved,Free\n900,5,2,3", "3×900"],
    ["Length,Qty,Reserved,In stock\n900,3,2,5", "3×900"],
    ["Length,Reserved\n900,1\n800,0", "1×800"],
    // Status
    ["Length,Qty,Status\n900,5,Available\n800,4,On hold\n700,1,\n600,1,Reserved for J7", "5×900 1×700"],
    ["Longueur;Qté;État\n900;5;Libre\n800;4;Réservé", "5×900"],
    ["Length,Qty,Use\n900,5,x\n800,4,", "5×900"],
    ["Length,Qty,Active\n900,5,1\n800,4,0", "5×900"],
    ["Length,Qty,Scrapped\n900,5,no\n800,4,yes", "5×900"],
    ["Length,Qty,Available\n900,5,Y\n800,4,N", "5×900"],
    ["Length,Qty,QA\n900,5,released\n800,4,quarantine", "5×900"],
    // The real length
    ["Weight (kg),Usable length,Qty\n31,900,5", "5×900"],
    ["Size,Cut length,Qty\n50,900,5", "5×900"],
    ["Größe;Zuschnittlänge;Anzahl\n50;900;5", "5×900"],
    ["Bar length,Nominal length,Original length,Qty\n900,1000,6000,5", "5×900"],
    // Units
    ["Length,UOM,Qty\n90,cm,5\n800,mm,4", "5×900 4×800"],
    ["Length,Qty,Units\n900,5,mm", "5×900"],
    ["Länge;Einheit;Menge;ME\n0,9;m;5;Stk", "5×900"],
    ["Length (mm),Qty,Weight,Unit\n900,5,31,kg", "5×900"],
    // Feet and inches
    ["Feet,Inches,Qty\n2,6,5\n5,,1", "5×762 1×1524"],
    ["Length (ft),Length (in),Qty\n2,6 1/2,5", "5×774.7"],
    ["Tag,Length ft,in,Qty\nA,0,10,5", "5×254"],
    // Blocks side by side
    ["Length,Qty,,Length,Qty\n900,5,,800,4\n700,1", "5×900 1×700 4×800"],
    ["Id,Width,Id,Width,Id,Width\nA,900,B,800,C,700", "1×900 1×800 1×700"],
    ["Stock\nLänge;Anzahl;Länge_2;Anzahl_2\n900;5;800;4\nSumme;5;Summe;4", "5×900 4×800"],
    // Ditto marks
    ['Length,Qty\n900,5\n",4\n800,"', "9×900 4×800"],
    ['Id\tRack\tSupplier\tLength\nA\tR1\tAcme\t900\nB\t"\t"\t800', "1×900 1×800"],
    ["Id;Length;Qty\nA;900;5\nB;ditto;〃", "5×900 5×900"],
    ['Length,Note\n900,"\nbent"\n800,",odd"', "1×900 1×800"],
    // Fillers
    ["Length,Qty\n900,5\n0,0\n0,0", "5×900"],
    ["No,Length,Qty,Cost\n1,900,5,2\n2,0.00,,0\n3,,0,0", "5×900"],
    ["900\n0\n", "1×900"],
    // Rounding noise
    ["Length\n899.9999999999\n800.0000001", "1×900 1×800"],
    ["Length (mm)\n2999.99987792969", "1×3000"],
    ["Length\n0.33333333333 m", "1×333.333"],
    // An empty column
    ["Width,Length,Qty\n,900,5", "5×900"],
    ["Länge;Breite;Anzahl\n900;0;5", "5×900"],
    ["Length,Width,Qty\n-,900,5", "5×900"],
  ])("%j", async (table, expected) => {
    const overrides = { unit: "mm" };
    expect(pieces(await readStock(table, { overrides }))).toBe(expected);
    const items = (await readTable(table, "items")).rows;
    const settings = { ...overrides, target: "3000" };
    expect(pieces(problemFromTables({ items, products: [], history: [], settings }))).toBe(expected);
  });

  it.each([
    ["Length (mm),Qty,Price per metre\n2500,9,4", 10],
    ["Length (in),Qty,$/ft\n30,9,2", 5],
    ["Länge (cm);Menge;Preis €/lfm\n250;9;1,5", 3.75],
    ["Length (m),Qty,Cost\n2.5,9,4 €/m", 10],
    ["Length (m),Qty,Price,Per\n2.5,9,4,m", 10],
    ["Length (m),Qty,Cost,Cost/m\n2.5,9,11,4", 11],
  ])("with its price: %j", async (table, cost) => {
    expect((await readOrders(table, "Length (m),Qty\n5,1")).problem.items[0].cost).toBe(cost);
    const tables = { items: (await readTable(table, "items")).rows, products: [], history: [] };
    expect(problemFromTables({ ...tables, settings: { target: "5 m" } }).problem.items[0].cost).toBe(cost);
  });
});

it.each([
  ["Length,Ordered,Delivered\n6,5,3", { demand: 2 }],
  ["Länge;Menge;Gefertigt;Offen\n6;5;1;4", { demand: 4 }],
  ["Length,Qty,Balance\n6,5,1", { demand: 1 }],
  ["Length,Qty,Status\n7,5,Cancelled\n6,2,Open", { width: 6, demand: 2 }],
  ["Length,Qty,Max. welds\n6,5,2", { maxPieces: 3 }],
  ["Länge;Menge;Max. Stöße\n6;5;0", { maxPieces: 1 }],
  ["Length,Qty,Splices allowed\n6,5,no", { maxPieces: 1 }],
  ["Length,Qty,Max pieces,Max joints\n6,5,4,1", { maxPieces: 2 }],
])("orders are understood: %j", async (orders, product) => {
  expect((await readOrders(PLAIN_STOCK, orders)).problem.products).toMatchObject([product]);
});

/** Checks that every answer settles the question, and returns what the first makes of the list. */
async function firstAnswer(read, flag: string) {
  const { issues, message } = await refusal(read({}));
  expect(message).toContain(flag);
  const readings = await Promise.all(answersTo(issues[0]).map((answer) => read(withAnswer({}, answer))));
  return readings[0];
}

describe("a question names the column and the flag, and each answer settles it", () => {
  it.each([
    ["Length,Bars\n900,5\n800,4", '--column "available=Bars"', "5×900 4×800"],
    ["Length;Aantal\n900;5", "available=Aantal", "5×900"],
    ["Mark,No.,Length\nA,4,900\nB,4,800", "available=No.", "4×900 4×800"],
    ["Length,No. off\n900,5", "available=No. off", "5×900"],
    ["Length,Available,Reserved\n900,5,2", "reserved=Reserved", "3×900"],
    ["Length,Qty,Spoken for\n900,5,2\n800,4,0", "reserved=Spoken for", "3×900 4×800"],
    ["Length,Qty,Used\n900,5,2", "reserved=Used", "3×900"],
    ["Length,Reserved for\n900,Job 7\n800,", "disabled=Reserved for", "1×800"],
    ["Length,Status\n900,A\n800,Q", '--only-rows "Status=A"', "1×900"],
    ["Length,Notes\n900,bent end\n800,scrapped", "enabled=Notes", "1×900"],
    ["Length,Keep\n900,yes\n800,no", "enabled=Keep", "1×900"],
    ["Length (mm),Qty (m)\n900,10", "totalWidth=Qty (m)", "11×900"],
    ["Length (m),Total length (m)\n6,18", "totalWidth=Total length (m)", "3×6"],
    ["Length (m),Qty,UOM\n6,18,m\n5,2,pcs", "totalWidth=Qty", "1×6 1×5"],
    ["Width (mm),Quantity (kg)\n900,310", "carried=Quantity (kg)", "1×900"],
    ["Length (ft),,Qty\n2,6,5", "stock.inches=2", "5×30"],
    ["Weight,Bahn (mm)\n310,900", "width=Bahn (mm)", "1×900"],
    ["Length,Remaining length\n6000,900", "width=Remaining length", "1×900"],
    ["Width,Cut length,Qty\n90,900,5", "width=Cut length", "5×900"],
    ["Stock,,,Orders\nLength,Qty,,Length,Qty\n900,5,,3000,1", "stock.width=1", "5×900"],
    ["Length,Family\n900,X\n800,Y", "material=Family", "1×900 1×800"],
    ["Length,Mill grade\n900,A\n800,B", "material=Mill grade", "1×900 1×800"],
    ["Length,Raw\n900,Steel\n800,Bamboo", "material=Raw", "1×900 1×800"],
    ["Length,Qty,D\n900,1,12\n800,1,16", "material=D", "1×900 1×800"],
    ["Description,Length\nSteel tube,900\nBrass tube,800", "material=Description", "1×900 1×800"],
    ["Grade,Length\nA,900\n,900\nB,800\n,800", "materialGroup=Grade", "2×900 2×800"],
  ])("%j", async (table, flag, expected) => {
    expect(pieces(await firstAnswer((options) => readStock(table, options), flag))).toBe(expected);
  });

  it.each([
    ["Length,Wanted\n6,5", "demand=Wanted", { demand: 5 }],
    ["Length,Qty,Klaar\n6,5,3\n7,5,0", "made=Klaar", { demand: 2 }],
    ["Length,Qty,Gesägt\n6,5,1", "made=Gesägt", { demand: 4 }],
    ["Length,Qty,Welds\n6,5,1", "maxJoints=Welds", { maxPieces: 2 }],
  ])("%j", async (orders, flag, product) => {
    const { problem } = await firstAnswer((options) => readOrders(PLAIN_STOCK, orders, options), flag);
    expect(problem.products[0]).toMatchObject(product);
  });

  it.each(["Length (m),Qty,Price per kg\n4,9,2", "Length,Qty,Price/m\n4,9,2"])(
    "%j is one only when costs matter",
    async (stock) => {
      expect((await refusal(readOrders(stock, "Length,Qty\n6,1"))).message).toMatch(/column "Price/);
      expect(pieces(await readStock(stock))).toBe("9×4");
    },
  );
});

it.each([
  ["Rack", "4", "12"],
  ["Order no", "4501", "17"],
  ["Box #", "3", "0"],
  ["Condition", "good", "rusty"],
  ["PO", "88", "91"],
  ["Year", "2024", "2025"],
  ["Heat", "771", "902"],
  ["Lieferant", "Stahl AG", "Messing KG"],
  ["Weight (kg)", "31", "27"],
  ["Location", "Scrap bay", "Yard"],
  ["Comment", "rusty", "check ends"],
  ["Checked", "yes", "no"],
  ["Zqx", "left door", "right door"],
])("%s is carried as written, with or without a quantity", async (heading, first, second) => {
  for (const [more, count] of [
    ["", ""],
    [",Qty", ",40"],
  ]) {
    const { problem } = await readStock(
      `Id,Length,${heading}${more}\nA,900,${first}${count}\nB,800,${second}${count}`,
    );
    expect(problem.items.map(({ details, material }) => material ?? details)).toEqual([
      { [heading]: first },
      { [heading]: second },
    ]);
  }
});

it("a share that is complete is not taken for a number of units", async () => {
  const { message } = await refusal(readOrders(PLAIN_STOCK, "Length,Qty,% complete\n6,50,40"));
  expect(message).toContain('"% complete": could be a part of "Qty"');
});

it("a formula with no value is a question only in a column that could matter", async () => {
  const read = (heading) => readStock(`Length,Qty,${heading}\n900,5,${UNCALCULATED}`);
  expect((await refusal(read("Reserved"))).message).toContain('"Reserved": holds a formula');
  expect(pieces(await read("Total weight"))).toBe("5×900");
});

it("says in a line how a table was read", async () => {
  const table = "Tag,Grade,Dia,Length,Qty,Reserved,Rack,Date\nA,S355,12,900,5,1,R1,today";
  expect((await readStock(table, { ignoreColumns: ["Date"] })).readAs).toEqual([
    'stock.csv: id "Tag"; material "Grade" and "Dia"; width "Length"; available "Qty"; reserved "Reserved"; carried along "Rack"; ignored "Date".',
  ]);
});

it.each([
  { ignoreColumns: ["Rak"] },
  { onlyRows: ["Rak=A"] },
  { onlyRows: ["Rack=Z"] },
  { onlyRows: ["Rack"] },
])("refuses %j, which matches nothing", async (options) => {
  expect((await refusal(readStock("Length,Rack\n900,A", options))).message).toMatch(
    /--(ignore-column|only-rows)/,
  );
});

it("a review returns its questions with the table", async () => {
  const review = await reviewList("Length\tCopies\n900\t5", "items");
  expect(review.columns.map(({ isInDoubt }) => isInDoubt)).toEqual([false, true]);
  const [answer] = answersTo(review.issues[0]);
  expect(await reviewList("Length\tCopies\n900\t5", "items", withAnswer({}, answer))).toMatchObject({
    issues: [],
    cells: [["900", "5"]],
    rows: [{ width: "900", available: "5" }],
  });
});
