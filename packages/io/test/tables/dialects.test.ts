import { describe, expect, it } from "vitest";
import { readStock, refusal, widthsOf, workbook } from "../reading.js";

const CLEAN = "id,width,quantity\nÉté €,1200.5,1500\nB,850,3\nC,850,4\n";
const ITEMS = [
  { id: "Été €", width: 1200.5, available: 1500 },
  { id: "B", width: 850, available: 3 },
  { id: "C", width: 850, available: 4 },
];
const under = (header: string) => CLEAN.replace(/.*/, header);
const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe("a stock table as people save it", () => {
  it.each<[string, string | Uint8Array]>([
    ["clean", CLEAN],
    ["semicolons", CLEAN.replaceAll(",", ";")],
    ["tabs", CLEAN.replaceAll(",", "\t")],
    ["a sep= line", `sep=~\r\n${CLEAN.replaceAll(",", "~")}`],
    ["decimal commas and thousands points", "id;width;qty\nÉté €;1.200,5;1.500\nB;850;3\nC;850,00;4"],
    ["quoted thousands commas", 'id,width,qty\nÉté €,"1,200.5","1,500"\nB,850,3\nC,850,4'],
    ["a BOM", `\ufeff${CLEAN}`],
    ["UTF-16", utf16(`\ufeff${CLEAN}`)],
    ["UTF-16, big-endian", utf16(`\ufeff${CLEAN}`).swap16()],
    ["UTF-16 with no BOM", utf16(CLEAN)],
    ["Windows-1252", Buffer.from(CLEAN.replace("€", "\x80"), "latin1")],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["titles", `Stock, week 12\nLength,6000\n\n${CLEAN}`],
    ["empty rows", CLEAN.replaceAll("\n", "\n,,\n\n")],
    ["a totals row", `${CLEAN}Total:,2900.5,1507\n`],
    ["a totals row with no label", `${CLEAN},,1507\n`],
    ["a totals row with a longer label", `${CLEAN}Total in stock,"2900,5",1507\nSigned\n`],
    ["a totals row labelled last", "qty,width,id\n1500,1200.5,Été €\n3,850,B\n4,850,C\n1507,2900.5,Total"],
    ["a footnote", `${CLEAN}\nCounted on Monday\n`],
    ["the header again", CLEAN.replace("B,", "id,width,quantity\nB,")],
    ["a row of units", under("id,width,quantity\n,mm,pcs")],
    ["another order", "QTY,Name,LENGTH\n1500,Été €,1200.5\n3,B,850\n4,C,850"],
    ["size and count", under("label,size,count")],
    ["weight and pcs", under("Name,Weight,PCS")],
    ["longer headings", under("Roll no.,Roll width [mm],Qty available")],
    ["snake case", under("item_id,width_mm,no_of_pieces")],
    ["German", under("Bezeichnung,Länge in mm,Stückzahl")],
    ["French", under("Référence,Largeur,Nombre")],
    ["longer French", under("Référence,Longueur en mm,Nombre de pièces")],
    ["shorter French", under("Réf,Longueur,Nb")],
    ["Spanish", under("Nombre,Ancho,Cantidad")],
    ["units in cells", "id,width,qty\nÉté €,1200.5 mm,1500 pcs\nB,85 cm,3\nC,0.85 m,4"],
    ["no header", CLEAN.replace(/.*\n/, "")],
  ])("with %s", async (_, content) => {
    const { problem } = await readStock(content, { overrides: { target: "3000 mm" } });
    expect(problem.items.map(({ widthText: _, ...item }) => item)).toEqual(ITEMS);
  });

  it("in a workbook, off the corner of a later sheet", async () => {
    const rows = [
      ["Stock"],
      [],
      ["", "Id", "Width", "Qty"],
      ...ITEMS.map((item) => ["", ...Object.values(item)]),
    ];
    const { problem, notices } = await readStock(await workbook({ Cover: [["Hello"]], Week: rows }));
    expect(problem.items).toEqual(ITEMS);
    expect(notices).toEqual([
      'book.xlsx: did not use sheet "Cover".',
      'book.xlsx, sheet "Week": skipped row 1 ("Stock").',
    ]);
  });

  it("reports what it skipped", async () => {
    const { notices } = await readStock("Week 12\nid,width,weight,qty,colour\nA,5,9,1,red\nSumme,5,9,1\n");
    expect(notices).toEqual(['stock.csv: skipped rows 1 ("Week 12") and 4 ("Summe").']);
  });

  it("does not take a price by length or a quantity by weight for one by the piece", async () => {
    const table = "width,Price (EUR/m),Quantity (kg)\n5,2,300\n";
    expect((await refusal(readStock(table))).message).toContain('"Quantity (kg)": is in kg');
    const { problem, notices } = await readStock(table, { ignoreColumns: ["3"] });
    expect(problem.items).toEqual([{ id: "5", width: 5, available: 1, details: { "Price (EUR/m)": "2" } }]);
    expect(notices).toContain("stock.csv: no quantities are given, so each row is one piece.");
  });

  it("says when a heading has a unit that it does not know", async () => {
    const { notices } = await readStock("width,Qty (thousands),Price (cents)\n5,2,300\n");
    expect(notices).toEqual([
      expect.stringContaining('"Qty (thousands)" names no known unit'),
      expect.stringContaining('"Price (cents)" names no known unit'),
      expect.stringContaining("No demand is given"),
    ]);
  });

  it("numbers a label that is used twice", async () => {
    const { problem, notices } = await readStock("id,width\nOak,5\nOak,6\nOak (2),7\n,7\n");
    expect(problem.items.map(({ id }) => id)).toEqual(["Oak", "Oak (3)", "Oak (2)", "7"]);
    expect(notices.join()).toContain('more than one row is called "Oak"');
  });
});

describe("naming a column", () => {
  it.each([[["width=Net", "quantity=Left over"]], [["stock.width=2", "available=3"]]])(
    "by %j",
    async (columns) => {
      const { problem } = await readStock("Title\nGross,Net,Left over\n510,500,3\n", { columns });
      expect(problem.items).toEqual([{ id: "500", width: 500, available: 3, details: { Gross: "510" } }]);
    },
  );

  it("is asked for when no column is known, or two could be the width", async () => {
    expect((await refusal(readStock("Gross,Net\n510,500\n"))).message).toMatch(/"Gross" and "Net".*--column/);
    const boards = "Length,Width\n2400,90\n";
    expect((await refusal(readStock(boards))).message).toMatch(/"Length" and "Width" could each.*--column/);
    expect(await widthsOf(boards, { columns: ["width=length"] })).toEqual([2400]);
  });

  it("is by position when two headings are the same", async () => {
    expect((await refusal(readStock("Width,Width\n5,6\n"))).message).toContain('"stock.width=1"');
  });

  it("must name a column that some table has", async () => {
    const columns = ["width=Net sise"];
    expect((await refusal(readStock("Length,Net size\n510,500\n", { columns }))).message).toContain(
      '--column: names a column that no table has (found "Net sise")',
    );
  });

  it("must name a field", async () => {
    expect((await refusal(readStock("5", { columns: ["widht=x"] }))).message).toContain(
      'Did you mean "width"',
    );
  });
});

describe("a bare list", () => {
  it("counts equal widths together", async () => {
    expect((await readStock("500\n\n420\n500\n")).problem.items).toEqual([
      { id: "500", width: 500, available: 2 },
      { id: "420", width: 420, available: 1 },
    ]);
  });

  it.each(["12,5\n14\n", "Breite\n12,5\n14,0\n", "# offcuts\n12.5\n14"])("reads %j", async (list) => {
    expect(await widthsOf(list)).toEqual([12.5, 14]);
  });

  it("does not pass over a mistyped width", async () => {
    expect((await refusal(readStock("500\nl20\n"))).message).toContain("row 2, column 1: is not a width");
  });
});
