import { materialMentioned } from "../materials/spelling.js";
import { HEADINGS } from "../tables/fields.js";
import { aspectOf, endsInAspect } from "../tables/topics.js";
import { listed } from "../wording/numbers.js";
import { quoted } from "../wording/safe-text.js";
import { codesPartStock, mentionsPartStock, namesOrigin, sectionMeaning } from "./codes.js";
import type { ListColumn } from "./column.js";
import type { ListSheet } from "./sheet.js";

const DATE = /^\d{4}-\d\d-\d\d|^\d\d?[./]\d\d?[./]\d{2,4}$/;

/** Finds the columns that say what a piece is. It comes last, and carries along whatever is left. */
export function judgeMaterials(sheet: ListSheet, width: ListColumn): void {
  for (const column of sheet.open)
    if (isWall(sheet, column)) column.role = "material";
    else if (saysWhatItIs(column, width) && sectionMeaning(sheet, column) === "profile")
      column.role = "material";
  for (const column of sheet.open)
    if (!isPaperwork(column) && !isFreeText(column) && column.materialsMentioned > 1)
      column.role = "material";
  const id = sheet.column("id");
  const labels = id && !id.isChosen && id.heading !== HEADINGS.id ? [id] : [];

  for (const column of [...sheet.open, ...labels]) {
    const isText = column === id || isFreeText(column);
    const isSuspect = isPaperwork(column)
      ? column.values.length > 1 && endsInAspect(column.heading) && !column.isAbout("money", "weight")
      : isText
        ? column.materialsMentioned > 1 && mentionsPartStock(sheet, column)
        : mayPartStock(column, width) || (column.varies && sectionMeaning(sheet, column) === "either");
    if (sheet.name === "items" && (isSuspect || codesPartStock(sheet, column, width))) {
      sheet.ask(column, `holds ${listed(column.values.map(quoted), 3)}, which could be different materials`, [
        sheet.answer(column, "material", "They must not be joined"),
      ]);
    } else if (column !== id) {
      column.role = "carried";
      column.isUnknown = !isPaperwork(column) && !isText && !column.isNumeric;
    }
  }
  for (const column of sheet.withRole("material")) if (!column.isChosen) askAboutGaps(sheet, column);
}

function isPaperwork(column: ListColumn): boolean {
  return column.isAbout("record", "money", "weight", "status", "remark");
}

function isFreeText(column: ListColumn): boolean {
  return column.isAbout("description", "label") || /name|article|artikel|product/i.test(column.heading);
}

/** "WT" is a weight, unless it stands beside a pipe's diameter. */
function isWall(sheet: ListSheet, { heading, index, unit }: ListColumn): boolean {
  const isAfterDiameter = aspectOf(sheet.columns[index - 1]?.heading ?? "") === "diameter";
  return /^W\.?T\b/.test(heading) && unit?.base !== "g" && isAfterDiameter;
}

function saysWhatItIs(column: ListColumn, width: ListColumn): boolean {
  const aspect = aspectOf(column.heading);
  const isRecord =
    column.isAbout("record", "money", "status", "count", "total", "pack") ||
    column.holds((value) => DATE.test(value));
  if (isRecord || (column.isAbout("weight") && aspect !== "grammage") || (column.isNumeric && column.isVoid))
    return false;
  // Boards are joined end to end, so their width is part of their section.
  if (column.isAbout("width", "length")) return width.isAbout("length") && !column.isAbout("length");
  return aspect !== undefined && !(aspect === "size" && followsWidth(column, width));
}

/** A sort of piece, or a second dimension. */
function mayPartStock(column: ListColumn, width: ListColumn): boolean {
  if (column.values.length < 2) return false;
  if (column.values.some(materialMentioned) && new Set(column.values.map(materialMentioned)).size > 1)
    return true;
  if (column.isAbout("sort")) return !column.holds(namesOrigin);
  if (!column.isNumeric || column.isAbout("length", "width", "total", "count", "otherLength", "limit"))
    return false;
  const isSymbol = /^\p{L}$/u.test(column.heading);
  const isAcross = column.unit?.base === "mm" && column.unit.size < 100;
  return (isSymbol || isAcross) && !followsWidth(column, width);
}

/** The width again, in another unit. */
function followsWidth({ numbers, values }: ListColumn, width: ListColumn): boolean {
  const ratio = numbers[0] / width.numbers[0];
  const isConversion = [1, 10, 25.4, 304.8, 1000].some(
    (size) => Math.abs(Math.max(ratio, 1 / ratio) / size - 1) < 0.01,
  );
  return (
    isConversion &&
    values.length > 1 &&
    numbers.every((number, n) => Math.abs(number / width.numbers[n] / ratio - 1) < 0.01)
  );
}

/** People write a material once and leave the rows below it blank. Read as "none", those would all be joined. */
function askAboutGaps(sheet: ListSheet, column: ListColumn): void {
  const cells = sheet.rows.map((row) => column.cellIn(row));
  const heads = cells.filter((cell, n) => cell !== "" && cells[n + 1] === "");
  const isWrittenOnce = cells.every((cell, n) => cell === "" || cell !== cells[n + 1]);
  if (cells[0] === "" || heads.length === 0 || !isWrittenOnce) return;
  sheet.ask(column, "has blank cells, which could mean the same as above", [
    sheet.answer(column, "materialGroup", "A blank is the same as above"),
    sheet.answer(column, "material", "A blank is a material of its own"),
  ]);
}
