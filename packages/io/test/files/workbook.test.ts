import { strToU8 } from "fflate";
import { describe, expect, it } from "vitest";
import { parseWorkbook } from "../../src/files/workbook.js";
import { file, readStock, refusal } from "../reading.js";
import { savedWorkbook } from "../workbooks.js";

const HEADER = ["Name", "Width", "Qty"];
const STOCK = [HEADER, ["A", 400, 30], ["B", 600, 20]];
const ITEMS = [
  { id: "A", width: 400, available: 30 },
  { id: "B", width: 600, available: 20 },
];
const utf16 = (text: string) => new Uint8Array(Buffer.from(`\ufeff${text}`, "utf16le"));

describe("parts that hold no cells are passed over", () => {
  const other = savedWorkbook({ Stock: [HEADER, ["X", 1, 1]] }, { level: 0 }).bytes;

  it.each(["chartsheet", "dialogsheet", "xlMacrosheet"])("a %s before the stock", async (kind) => {
    const { problem, notices } = await readStock(savedWorkbook({ Chart: { rows: [], kind }, Week: STOCK }));
    expect(problem.items).toEqual(ITEMS);
    expect(notices.join()).not.toContain("Chart");
  });

  it.each<[string, Record<string, Uint8Array>]>([
    ["an embedded workbook", { "xl/embeddings/Sheet.xlsx": other }],
    ["an embedded object", { "xl/embeddings/oleObject1.bin": other, "xl/media/image1.png": other }],
    [
      "a query, in UTF-16",
      { "customXml/item1.xml": utf16(`<DataMashup>${"A".repeat(300_000)}</DataMashup>`) },
    ],
    ["a query's broken connection", { "xl/connections.xml": strToU8("<connections><a") }],
    ["a cache past the size limit", { "xl/pivotCache/records1.xml": new Uint8Array(50 * 2 ** 20) }],
  ])("%s", async (_, parts) => {
    for (const level of [0, 6] as const)
      expect((await readStock(savedWorkbook({ Stock: STOCK }, { parts, level }))).problem.items).toEqual(
        ITEMS,
      );
  });
});

it.each<[string, (xml: string) => string]>([
  ["no addresses", (xml) => xml.replace(/ r="\w+"/g, "")],
  ["addresses on rows only", (xml) => xml.replace(/ r="[A-Z]\d+"/g, "")],
  ["addresses on cells only", (xml) => xml.replace(/ r="\d+"/g, "")],
  ["an address only after a gap", (xml) => xml.replace(/ r="[AC]\d+"/g, "").replace(/ r="B/g, ' r="E')],
  ["a prefix on each element", (xml) => xml.replace(/<(\/?)/g, "<$1x:")],
  ["single quotes and line breaks", (xml) => xml.replaceAll('"', "'").replaceAll("><", ">\r\n <")],
  [
    "runs and a phonetic guide",
    (xml) => xml.replace("<t>Width</t>", "<r><t>Wid</t></r><r><t>th</t></r><rPh><t>x</t></rPh>"),
  ],
])("reads a sheet with %s", async (_, edit) => {
  expect((await readStock(savedWorkbook({ Stock: STOCK }, { edit }))).problem.items).toEqual(ITEMS);
});

it("refuses a workbook in which a figure was damaged", async () => {
  const bytes = Buffer.from(savedWorkbook({ Stock: STOCK }, { level: 0 }).bytes);
  bytes.write("<v>900", bytes.indexOf("<v>400"));
  expect((await refusal(readStock(file(new Uint8Array(bytes), "a.xlsx")))).message).toContain("is damaged");
});

it("reads a date as its day, whatever its format", async () => {
  const dates = ["yyyy-mm-dd", "d/m/yy h:mm", '[$-407]d". "mmmm yyyy'].map((format) => ({
    value: 45663.5,
    format,
  }));
  const [{ rows }] = await parseWorkbook(savedWorkbook({ Dates: [dates] }));
  expect(rows).toEqual([["2025-01-06", "2025-01-06", "2025-01-06"]]);
});

describe("a formula", () => {
  const withCount = (value: number | string | undefined, calcPr?: string) =>
    savedWorkbook({ Stock: [HEADER, ["A", 400, { formula: "10+20", value }], ["B", 600, 20]] }, { calcPr });

  it.each<[string, number | string | undefined, string | undefined]>([
    ["no value", undefined, undefined],
    ["a 0, in a workbook that asks to be calculated", 0, '<calcPr fullCalcOnLoad="1"/>'],
    ["a 0, in a workbook that never was calculated", 0, ""],
    ["a 0, in a workbook whose calculation was cut short", 0, '<calcPr calcCompleted="0"/>'],
    ["an empty text for a placeholder", "", '<calcPr fullCalcOnLoad="true"/>'],
  ])("with %s is refused", async (_, value, calcPr) => {
    expect((await refusal(readStock(withCount(value, calcPr)))).message).toMatch(
      /row 2, column "Qty".*formula with no saved value.*recalculate/,
    );
  });

  it.each([
    [0, undefined],
    [30, undefined],
    [30, '<calcPr fullCalcOnLoad="1"/>'],
  ])("that was calculated as %s is read", async (value, calcPr) => {
    expect((await readStock(withCount(value, calcPr))).problem.items[0].available).toBe(value);
  });

  const withColumn = (heading: string) =>
    savedWorkbook(
      { Stock: STOCK.map((row, n) => [...row, n === 0 ? heading : { formula: "X1", value: 0 }]) },
      { calcPr: "" },
    );

  it.each(["Grade", "Status", "Reserved", "Family"])("that hides the %s is a question", async (heading) => {
    expect((await refusal(readStock(withColumn(heading)))).message).toMatch(
      new RegExp(`"${heading}": holds a formula with no saved value.*recalculate`),
    );
    expect((await readStock(withColumn(heading), { ignoreColumns: [heading] })).problem.items).toEqual(ITEMS);
  });

  it.each(["Total length", "Weight", "Rack", "Stock value"])(
    "for the %s changes nothing, and is not carried",
    async (heading) => {
      expect((await readStock(withColumn(heading))).problem.items).toEqual(ITEMS);
    },
  );

  it("in a totals row needs no value", async () => {
    const rows = [...STOCK, ["Total", "", { formula: "SUM(C2:C3)", value: 0 }]];
    expect((await readStock(savedWorkbook({ Stock: rows }, { calcPr: "" }))).problem.items).toEqual(ITEMS);
  });
});
