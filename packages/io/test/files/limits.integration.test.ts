import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { FILE_LIMITS, readProblem } from "../../src/index.js";
import { file, readOrders, readStock, refusal, workbook } from "../reading.js";

const SHEET = "xl/worksheets/sheet1.xml";

/** A small stock workbook with its sheet's XML changed. */
async function edited(change: (xml: string) => string) {
  const parts = unzipSync(
    (
      await workbook({
        Stock: [
          ["width", "qty"],
          [500, 7],
        ],
      })
    ).bytes,
  );
  return zipSync({ ...parts, [SHEET]: strToU8(change(strFromU8(parts[SHEET]))) }, { level: 1 });
}

describe("past a limit, a file is refused by its name", () => {
  const aliases = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);

  it.each<[string, string, () => string | Uint8Array]>([
    ["64 MB for a file", "a.csv", () => new Uint8Array(FILE_LIMITS.bytes + 1)],
    ["16 MB for a YAML or CSV file", "a.yaml", () => "#".repeat(FILE_LIMITS.textBytes + 1)],
    ["16 MB for a YAML or CSV file", "a.csv", () => "#".repeat(FILE_LIMITS.textBytes + 1)],
    ["2,000,000 YAML names and values", "a.yaml", () => `[${"1,".repeat(2_000_000)}1]`],
    ["1,000 fields in one group", "a.json", () => JSON.stringify({ ...Array(1001).fill(0) })],
    ["1,000 fields in one group", "a.yaml", () => JSON.stringify({ ...Array(1001).fill(0) })],
    ["100,000 characters in one text", "a.json", () => JSON.stringify({ name: "a".repeat(100_001) })],
    ["32 levels of nesting", "a.json", () => "[".repeat(1e6)],
    ["32 levels of nesting", "a.yaml", () => "[".repeat(1e5)],
    ["32 levels of nesting", "a.yaml", () => "a: &a [*a]"],
    ["50,000 YAML aliases", "a.yaml", () => `a: &a 1\nb: [${"*a,".repeat(50_001)}]`],
    ["600,000 lists and groups", "a.yaml", () => `a0: &a0 []\n${aliases.join("\n")}`],
    ["600,000 lists and groups", "a.json", () => `[${"{},".repeat(600_000)}{}]`],
    ["3,000,000 values or cells", "a.json", () => `[${"1,".repeat(3_000_001)}1]`],
    ["250,000 rows", "a.csv", () => "1.5\n".repeat(250_002)],
    ["1,000 columns", "a.csv", () => `width,qty${",1".repeat(1000)}`],
    ["20,000 items", "a.csv", () => Array.from({ length: 20_001 }, (_, n) => n + 1).join("\n")],
  ])("%s in %s", async (limit, name, content) => {
    const overrides = name === "a.csv" ? { target: "5" } : {};
    expect((await refusal(readProblem(file(content(), name), { overrides }))).message).toContain(
      `the limit of ${limit}`,
    );
  });

  it("48 MB for an unzipped workbook, whatever size the zip declares", async () => {
    const bytes = zipSync({ [SHEET]: new Uint8Array(FILE_LIMITS.unzippedBytes + 1) }, { level: 1 });
    expect((await refusal(readStock(bytes))).message).toContain("48 MB for an unzipped workbook");
    new DataView(bytes.buffer).setUint32(22, 100, true);
    expect((await refusal(readStock(bytes))).message).toContain("48 MB for an unzipped workbook");
  });

  it.each([
    ["5,000,000 XML tags", "<a/>".repeat(5e6)],
    ["100,000 characters", " ".repeat(2e5)],
    ["250,000 rows", '<row r="2000000000"/>'],
  ])("%s in a workbook", async (limit, extra) => {
    const bytes = await edited((xml) => xml.replace("</sheetData>", `${extra}$&`));
    expect((await refusal(readStock(bytes))).message).toContain(limit);
  });

  it("cells in a workbook, counted out to the farthest one", async () => {
    const far = await edited((xml) =>
      xml.replace("</sheetData>", '<row r="9000"><c r="ZZ9000"><v>1</v></c></row>$&'),
    );
    expect((await refusal(readStock(far))).message).toContain("3,000,000 values or cells");
  });
});

it.each([
  ['<c r="B2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"],
  ['<c r="B2"><f>3+4</f><v></v></c>', "a formula with no saved value"],
])("does not take the workbook cell %s for a blank", async (cell, found) => {
  const bytes = await edited((xml) => xml.replace(/<c r="B2".*?<\/c>/, cell));
  expect((await refusal(readStock(bytes))).message).toContain(
    `row 2, column "qty": is not a number (found "${found}")`,
  );
});

it.each(['r="qtyB2"', 'r="B2" r="zzzzzzz2"', 'x=">" r="zzzzzzz2"', 'r="B2'])(
  "refuses the garbled address %s",
  async (address) => {
    const bytes = await edited((xml) => xml.replace('r="B2"', address));
    expect((await refusal(readStock(bytes))).message).toContain("is damaged");
  },
);

it("passes over a million empty rows", async () => {
  expect((await readStock(`width,qty\n5,1\n${",\r\n".repeat(1e6)}`)).problem.items).toHaveLength(1);
});

it("reads 10,000 items, 200 products and 100,000 periods", async () => {
  const lines = (length: number, line: (n: number) => string) =>
    Array.from({ length }, (_, n) => line(n)).join("\n");
  const stock = `id,width,qty\n${lines(10_000, (n) => `Same,${n + 1},1000000000`)}`;
  const wide = await readOrders(stock, `width,qty\n${lines(200, (n) => `${20_000 + n},5`)}`);
  expect([wide.problem.items.at(-1)?.id, wide.problem.products.length]).toEqual(["Same (10000)", 200]);
  const history = file(`A,B\n${lines(100_000, (n) => `${n},1`)}`);
  const long = await readOrders("500", "id,width\nA,900\nB,950", { history });
  expect(long.problem.scenarios?.[99_999]).toEqual({ demand: { A: 99_999, B: 1 } });
});
