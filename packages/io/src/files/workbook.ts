import { InputError } from "@skive/core";
import { zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import type { Cell } from "../cells/cell.js";
import type { Grid } from "./grid.js";
import { checkLimit, fileError, type InputFile } from "./input-file.js";
import { cellsSpanned, countTags } from "./sheet-size.js";
import { unzipParts } from "./unzip.js";

const ERROR_TYPE = /(<(?:\w{1,20}:)?c\s[^<>]{0,200}?\bt=)["']e["']/g;
const UNCALCULATED = /<c (r="\w+")[^<>]*><f\b[^<>]*(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g;

/** Every sheet of an .xlsx file. */
export async function parseWorkbook(file: InputFile): Promise<Grid[]> {
  try {
    const sheets = await readXlsxFile(await checkedCopy(file));
    return sheets.map(({ sheet, data }) => ({
      source: file.name,
      sheet: String(sheet),
      rows: data.map((row) => row.map(toCell)),
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw fileError(file.name, "is damaged, or is not an .xlsx workbook", "Save it again as XLSX or CSV.");
  }
}

/** The library trusts its input and reads a broken formula as a blank, so it gets a copy that has been seen to. */
async function checkedCopy(file: InputFile): Promise<ArrayBuffer> {
  const parts: Record<string, Uint8Array> = {};
  let [cells, tags] = [0, 0];
  for (const [path, chunks] of unzipParts(file)) {
    const part = new Blob(chunks.splice(0) as Uint8Array<ArrayBuffer>[]);
    const xml = await part.text();
    tags += countTags(xml, file.name);
    checkLimit(file.name, "workbookTags", tags);
    cells += cellsSpanned(xml, file.name);
    checkLimit(file.name, "values", cells);
    parts[path] = new TextEncoder().encode(
      xml
        .replace(ERROR_TYPE, '$1"str"')
        .replace(UNCALCULATED, (cell, address) =>
          cell.includes('t="str"') ? cell : `<c ${address} t="str"><v>a formula with no saved value</v></c>`,
        ),
    );
  }
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}

function toCell(value: unknown): Cell {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? "a date";
  return String(value ?? "");
}
