import { InputError } from "@skive/core";
import type { Grid } from "./grid.js";
import { fileError, type InputFile } from "./input-file.js";
import { Archive } from "./xlsx/archive.js";
import { numberFormats } from "./xlsx/number-formats.js";
import { type Book, readSheet } from "./xlsx/sheet.js";
import { cellText, sharedStrings } from "./xlsx/strings.js";
import { elementsNamed, isTrue } from "./xlsx/xml.js";

/** Every sheet of cells in an .xlsx file. Charts, embedded files and queries are never unpacked. */
export async function parseWorkbook(file: InputFile): Promise<Grid[]> {
  try {
    return await readSheets(await Archive.open(file));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw fileError(file.name, "is damaged, or is not an .xlsx workbook", "Save it again as XLSX or CSV.");
  }
}

async function readSheets(archive: Archive): Promise<Grid[]> {
  const { source } = archive;
  const main = (await archive.linksOf("")).find(({ kind }) => kind === "officeDocument");
  const path = main?.path ?? "xl/workbook.xml";
  const xml = await archive.xml(path);
  const links = await archive.linksOf(path);
  const optionalPart = async (wanted: string): Promise<string> => {
    const part = links.find(({ kind }) => kind === wanted)?.path ?? `xl/${wanted.toLowerCase()}.xml`;
    return (archive.has(part) && (await archive.xml(part))) || "<empty/>";
  };
  const epoch = isTrue(elementsNamed(xml, "workbookPr")[0]?.date1904) ? 1904 : 1900;
  const book: Book = {
    source,
    strings: sharedStrings(await optionalPart("sharedStrings")),
    formats: numberFormats(await optionalPart("styles"), epoch),
    awaitsCalculation: awaitsCalculation(xml),
    cells: 0,
  };

  const grids: Grid[] = [];
  for (const { name = "", id, state = "visible" } of elementsNamed(xml, "sheet")) {
    const link = links.find((found) => found.id === id);
    if (link?.kind !== "worksheet") continue;
    const cells = readSheet(await archive.xml(link.path), book);
    grids.push({ source, sheet: cellText(name), isHidden: state !== "visible", ...cells });
  }
  return grids;
}

/** A program that calculates records that it did. The others say nothing, or ask the next program to do it. */
function awaitsCalculation(workbookXml: string): boolean {
  const [record] = elementsNamed(workbookXml, "calcPr");
  return !record || isTrue(record.fullCalcOnLoad) || !isTrue(record.calcCompleted ?? "1");
}
