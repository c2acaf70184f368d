import { LIMITS } from "@skive/core";
import { FILE_LIMITS, writeStarter } from "@skive/io";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

export interface OversizeFile {
  /** What the refusal must say. */
  limit: string;
  name: string;
  content(): string | Uint8Array | Promise<Uint8Array>;
}

const SHEET = "xl/worksheets/sheet1.xml";

const list = <T>(length: number, entry: (n: number) => T): T[] => Array.from({ length }, (_, n) => entry(n));
const items = (count: number): object[] => list(count, (n) => ({ id: `R${n}`, width: n + 1, available: 1 }));
const products = (count: number): object[] => list(count, (n) => ({ id: `W${n}`, width: 50_000 + n }));
const problem = (changes: object): string =>
  JSON.stringify({ version: 1, items: items(1), products: products(1), ...changes });
const weeks = (count: number): string =>
  problem({
    products: [{ id: "W", width: 9, shortageCost: 1 }],
    scenarios: list(count, (n) => ({ yield: 0.9, demand: { W: n } })),
  });

/** The starter workbook, with more rows of stock. */
async function workbook(rows: number, columns: number): Promise<Uint8Array> {
  const parts = unzipSync(await writeStarter("xlsx"));
  const cells = (row: number): string =>
    list(columns, (n) => `<c r="${String.fromCharCode(65 + n)}${row}"><v>${row}</v></c>`).join("");
  const added = list(rows, (n) => `<row r="${n + 10}">${cells(n + 10)}</row>`).join("");
  const xml = strFromU8(parts[SHEET]).replace("</sheetData>", `${added}$&`);
  return zipSync({ ...parts, [SHEET]: strToU8(xml) }, { level: 1 });
}

const nestedAliases = `a0: &a0 []\n${list(12, (n) => `a${n + 1}: &a${n + 1} [${list(9, () => `*a${n}`)}]`).join("\n")}`;

/** Each is just past one limit, or far past it where a small file can do that. */
export const OVERSIZE_FILES: OversizeFile[] = [
  { limit: "64 MB", name: "a.json", content: () => " ".repeat(FILE_LIMITS.bytes + 1) },
  { limit: "16 MB", name: "a.csv", content: () => "500,1\n".repeat(FILE_LIMITS.textBytes / 4) },
  { limit: "32 levels", name: "a.json", content: () => "[".repeat(1e7) },
  { limit: "32 levels", name: "a.yaml", content: () => "[".repeat(1e5) },
  { limit: "50,000 YAML aliases", name: "a.yaml", content: () => `a: &a 1\nb: [${"*a,".repeat(1e5)}]` },
  { limit: "600,000 lists", name: "a.yaml", content: () => nestedAliases },
  { limit: "2,000,000 YAML", name: "a.yaml", content: () => `[${"1,".repeat(7e6)}1]` },
  { limit: "3,000,000 values", name: "a.json", content: () => `[${"1,".repeat(3e7)}1]` },
  { limit: "250,000 rows", name: "a.csv", content: () => "500,1\n".repeat(2e6) },
  {
    limit: "48 MB",
    name: "a.xlsx",
    content: () => zipSync({ [SHEET]: new Uint8Array(2 ** 28) }, { level: 1 }),
  },
  { limit: "250,000 rows", name: "a.xlsx", content: () => workbook(FILE_LIMITS.rows, 3) },
  { limit: "20,000", name: "a.json", content: () => problem({ items: items(10 * LIMITS.items) }) },
  { limit: "20,000 items", name: "a.csv", content: () => list(10 * LIMITS.items, (n) => n + 1).join("\n") },
  { limit: "20,000 items", name: "a.xlsx", content: () => workbook(LIMITS.items, 3) },
  { limit: "20,000 items", name: "a.xlsx", content: () => workbook(10 * LIMITS.items, 4) },
  { limit: "500", name: "a.json", content: () => problem({ products: products(10 * LIMITS.products) }) },
  { limit: "200,000", name: "a.json", content: () => weeks(LIMITS.scenarios + 1) },
  { limit: "200,000", name: "a.yaml", content: () => weeks(LIMITS.scenarios + 1) },
];
