import { isCountWord } from "../cells/figures.js";
import { tradeUnit } from "../cells/rate.js";
import { FOOT } from "../cells/units.js";
import { describeColumn } from "../tables/table.js";
import { aspectOf } from "../tables/topics.js";
import type { ListColumn } from "./column.js";
import { areFeetAndInches } from "./find-fields.js";
import type { ListSheet } from "./sheet.js";

/** No piece is longer than this many metres or feet, so a larger figure is in some other unit. */
const LONGEST_PIECE = 100;

/** Finds the columns that complete the width, and those that may be the real one. */
export function judgeWidths(sheet: ListSheet, width: ListColumn): void {
  for (const column of sheet.open) {
    if (holdsUnits(column)) judgeUnits(sheet, width, column);
    else if (column.isNumeric && !judgeInches(sheet, width, column)) judgeRival(sheet, width, column);
  }
}

export function holdsUnits(column: ListColumn): boolean {
  // One letter may as well name a rack or a grade.
  const isNamed = /unit|uom|u\/m|^um$|einheit|^me$|unidad|^per$|basis/i.test(column.heading);
  const isTelling = isNamed || (!column.isAbout("record") && !aspectOf(column.heading));
  const isUnit = (value: string): boolean => tradeUnit(value) !== undefined || isCountWord(value);
  return isNamed
    ? column.values.some(isUnit) && !column.values.some((value) => /\d/.test(value))
    : isTelling && column.holds(isUnit) && column.values.some((value) => value.length > 1 || value === "m");
}

/** A column of units belongs to the width, the quantity, the price or some other figure. */
function judgeUnits(sheet: ListSheet, width: ListColumn, column: ListColumn): void {
  const units = column.values.flatMap((value) => tradeUnit(value) ?? []);
  const left = sheet.columns[column.index - 1] as ListColumn | undefined;
  const isOfOtherFigure = left?.isNumeric && !left.role && (left.isAbout("weight") || aspectOf(left.heading));
  if (units.length === 0 || isOfOtherFigure || (column.isAbout("weight") && !width.isAbout("weight"))) {
    column.role = "carried";
    return;
  }
  const { count } = sheet;
  if (column.isAbout("money") || (left?.role === "cost" && /^per$|basis/i.test(column.heading))) {
    column.role = "carried";
    sheet.priceUnits = column;
    return;
  }
  const isAllUnits = units.length === column.values.length;
  const isNamedForWidth = column.isAbout("length", "width") || (left === width && !width.unit);
  const isSmall = units.some(({ base, size }) => base === "mm" && size < FOOT.size);
  const isLikelyOfWidth =
    !width.unit &&
    !/uom|u\/m|^me$/i.test(column.heading) &&
    !column.isAbout("count") &&
    (width.isAbout("weight") || (units[0].base === "mm" && width.numbers.every((n) => n <= LONGEST_PIECE)));
  if (isNamedForWidth || (isAllUnits && (isSmall || isLikelyOfWidth || (!count && !width.unit)))) {
    column.role = "unit";
  } else if (count && !count.isChosen) {
    column.role = "carried";
    sheet.findings.ask(
      sheet.placeOf(column),
      `gives ${describeColumn(count)} in ${units[0].symbol}, so that may not be a number of pieces`,
      [
        sheet.answer(count, "carried", "Each row is one piece"),
        sheet.answer(count, "totalWidth", "It is the length of all the row's pieces"),
        sheet.answer(count, sheet.countField, "It is a number of pieces"),
        ...(width.unit ? [] : [sheet.answer(column, "unit", "It is the unit of the width")]),
      ],
    );
    sheet.doubted.add(column);
  } else column.role = "carried";
}

function judgeInches(sheet: ListSheet, width: ListColumn, column: ListColumn): boolean {
  if (sheet.column("inches") || column.index !== width.index + 1) return false;
  if (areFeetAndInches(width, column) && (!column.isAbout("width") || width.isAbout("width"))) {
    column.role = "inches";
  } else if (width.unit === FOOT && column.heading === "" && column.numbers.every((n) => n < 12)) {
    const answers = [sheet.answer(column, "inches", "It holds the inches")];
    if (!sheet.count) answers.push(sheet.answer(column, sheet.countField, "It is the quantity"));
    sheet.ask(column, "could hold the inches that go with the feet", answers);
  }
  return column.role !== undefined;
}

/** Another figure that could be what is joined: a second length, or anything beside a mere weight or size. */
function judgeRival(sheet: ListSheet, width: ListColumn, column: ListColumn): void {
  const isCrossSection = column.isAbout("width") && width.isAbout("length");
  if (column.isVoid || width.isChosen || column.isAbout("otherLength", "total", "money", "count", "limit"))
    return;
  if (column.numbers.every((number, n) => number === width.numbers[n]) || isCrossSection) return;

  const isNamed = column.isAbout("length", "width");
  const isUnknown = !column.isAbout("record", "label", "weight") && !aspectOf(column.heading);
  const isMakeshift = !width.isAbout("length", "width") && width.heading !== "" && !tradeUnit(width.heading);
  const isFigure = column.unit?.base === "mm" || sheet.count !== undefined || !column.isCounts;
  const isRemainder =
    column.isAbout("net") &&
    column.numbers.every((number, n) => number <= width.numbers[n]) &&
    column.numbers.some(
      (number, n) => number > Math.max(sheet.count?.numbers[n] ?? 0, width.numbers[n] / 10),
    );
  const isPartOfCount = column.isAbout("net", "reserved", "made", "spent", "joints");
  if (!isNamed && !isRemainder && !(isMakeshift && isUnknown && isFigure && !isPartOfCount)) return;
  sheet.ask(column, `could be the size that is joined, and so could ${describeColumn(width)}`, [
    sheet.answer(column, "width", "It is what is joined"),
    sheet.answer(column, "material", "It is part of the material"),
  ]);
}
