import { strToU8, zipSync } from "fflate";
import { file } from "./reading.js";

/** A value, or a number with its format, or a formula with the value that was saved for it. */
type SheetCell = string | number | { value?: number | string; format?: string; formula?: string };

export interface SheetSpec {
  rows: SheetCell[][];
  state?: "hidden" | "veryHidden";
  merges?: string[];
  /** Counted from 1. */
  hiddenRows?: number[];
  /** Such as "chartsheet". */
  kind?: string;
}

interface BookSpec {
  /** By default, as Excel records that it has calculated. */
  calcPr?: string;
  parts?: Record<string, Uint8Array>;
  /** Rewrites each sheet's XML. */
  edit?: (xml: string) => string;
  level?: 0 | 6;
}

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const escaped = (text: string) => text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A workbook with the features that our own writer never uses. */
export function savedWorkbook(
  sheets: Record<string, SheetSpec | SheetCell[][]>,
  book: BookSpec = {},
  name = "book.xlsx",
) {
  const { calcPr = '<calcPr calcId="191029"/>', parts, edit = String, level = 6 } = book;
  const formats: string[] = [];
  const specs = Object.entries(sheets).map(([title, sheet], n) => {
    const spec: SheetSpec = Array.isArray(sheet) ? { rows: sheet } : sheet;
    const { kind = "worksheet", state = "visible" } = spec;
    const xml = kind === "worksheet" ? edit(sheetXml(spec, formats)) : `<${kind}/>`;
    return { title, kind, state, xml, id: n + 1, path: `${kind}s/sheet${n + 1}.xml` };
  });
  const link = (id: number, kind: string, path: string) =>
    `<Relationship Id="r${id}" Type="${RELATIONS}/${kind}" Target="${path}"/>`;
  const entries = specs.map(
    ({ title, state, id }) =>
      `<sheet name="${escaped(title)}" sheetId="${id}" state="${state}" r:id="r${id}"/>`,
  );
  const codes = formats.map((code, n) => `<numFmt numFmtId="${164 + n}" formatCode="${escaped(code)}"/>`);
  const styles = formats.map((_, n) => `<xf numFmtId="${164 + n}"/>`);
  const texts = {
    "_rels/.rels": `<Relationships>${link(1, "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><sheets>${entries.join("")}</sheets>${calcPr}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${specs.map(({ id, kind, path }) => link(id, kind, path)).join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs><xf/>${styles.join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(specs.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  const bytes = Object.fromEntries(Object.entries(texts).map(([path, xml]) => [path, strToU8(xml)]));
  return file(zipSync({ ...bytes, ...parts }, { level }), name);
}

function sheetXml({ rows, merges = [], hiddenRows = [] }: SheetSpec, formats: string[]) {
  const cellXml = (cell: SheetCell, address: string) => {
    if (cell === "") return `<c r="${address}"/>`;
    if (typeof cell === "string")
      return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
    const { value, format, formula } = typeof cell === "number" ? { value: cell } : cell;
    const attributes = `${format ? ` s="${formats.push(format)}"` : ""}${typeof value === "string" ? ' t="str"' : ""}`;
    return `<c r="${address}"${attributes}>${formula ? `<f>${formula}</f>` : ""}${value === undefined ? "" : `<v>${value}</v>`}</c>`;
  };
  const lines = rows.map((row, r) => {
    const cells = row.map((cell, n) => cellXml(cell, `${String.fromCharCode(65 + n)}${r + 1}`));
    return `<row r="${r + 1}"${hiddenRows.includes(r + 1) ? ' hidden="1"' : ""}>${cells.join("")}</row>`;
  });
  const merged = merges.map((ref) => `<mergeCell ref="${ref}"/>`).join("");
  return `<worksheet><sheetData>${lines.join("")}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
}
