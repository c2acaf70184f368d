import { meaningOf } from "../tables/headings.js";
import type { Role } from "../tables/roles.js";
import { describeColumn } from "../tables/table.js";
import { aspectOf } from "../tables/topics.js";
import type { ListColumn } from "./column.js";
import type { ListSheet } from "./sheet.js";

/** Whole numbers from here up are years or codes, not a count of one row's pieces. */
const LEAST_CODE = 1900;

/** Finds the columns that say how many pieces there are, or how many of them do not count. */
export function judgeCounts(sheet: ListSheet, width: ListColumn): void {
  const net = sheet.open.find(
    (column) => column.isAbout("net") && column.isCounts && !column.isAbout("record"),
  );
  const { count } = sheet;
  if (count?.unit && !count.isChosen) askAboutAmount(sheet, count);
  else if (count) judgeParts(sheet, count, net);
  else if (!sheet.column("totalWidth")) lookForCount(sheet, width);
}

function takenAway({ name }: ListSheet): { role: Role; label: string } {
  return name === "items"
    ? { role: "reserved", label: "Take it off the stock" }
    : { role: "made", label: "Take it off the order" };
}

function judgeParts(sheet: ListSheet, count: ListColumn, net: ListColumn | undefined): void {
  const { role, label } = takenAway(sheet);
  const figures = sheet.open.filter((column) => column.isNumeric && !column.isVoid && mayCountPieces(column));
  const parts = figures.filter((column) => column !== net && column.isAbout(role as "reserved" | "made"));
  const taken = [...parts, ...sheet.withRole(role)];
  const fits = ({ numbers }: ListColumn): boolean => numbers.every((number, n) => number <= count.numbers[n]);

  const isNetAlready = taken.length > 0 && figures.some((gross) => isSum(gross, [count, ...taken]));
  const isNetSure =
    net && !count.isChosen && fits(net) && (taken.length === 0 || isSum(count, [net, ...taken]));
  if (isNetAlready || isNetSure) {
    for (const column of figures) column.role = "carried";
    if (isNetSure && !isNetAlready && !sheet.column(role))
      [count.role, net.role] = ["carried", sheet.countField];
    return;
  }

  // "Available" may be net of what is reserved, and what is shipped was also made.
  const isPlain =
    !net && !count.isAbout("net") && count.isNumeric && (sheet.name === "items" || parts.length < 2);
  for (const column of figures) {
    if (parts.includes(column) && isPlain && column.isCounts && !/%|percent|prozent/i.test(column.heading))
      column.role = role;
    else if (sheet.column(role)?.isChosen && column === net) column.role = "carried";
    else if (
      parts.includes(column) ||
      (column.isCounts && fits(column) && seemsPartOf(sheet, column, figures))
    ) {
      sheet.ask(column, `could be a part of ${describeColumn(count)} that the plan must leave out`, [
        sheet.answer(column, role, label),
        sheet.answer(column, sheet.countField, "It is the quantity to plan with"),
      ]);
    }
  }
}

function mayCountPieces(column: ListColumn): boolean {
  if (column.isAbout("money", "weight", "joints", "limit", "length", "width") || aspectOf(column.heading))
    return false;
  return !column.isAbout("record", "label", "remark", "sort", "status") || column.isAbout("count");
}

/**
 * Stock has many other small figures, so there a part must give itself away: by its heading, by being 0 on some
 * rows, or by adding up with another.
 */
function seemsPartOf(sheet: ListSheet, column: ListColumn, figures: ListColumn[]): boolean {
  const count = sheet.count as ListColumn;
  if (column.numbers.every((number, n) => number === count.numbers[n])) return false;
  if (column.isAbout("otherCount")) return false;
  if (column.isAbout("reserved", "made", "spent", "net")) return true;
  if (count.isChosen || column.isAbout("enabled", "disabled")) return false;
  return (
    sheet.name === "products" ||
    column.isAbout("count") ||
    column.numbers.includes(0) ||
    figures.some((other) => other !== column && isSum(count, [column, other]))
  );
}

function isSum(whole: ListColumn, parts: ListColumn[]): boolean {
  return (
    !parts.includes(whole) &&
    whole.numbers.every((total, n) => total === parts.reduce((sum, { numbers }) => sum + numbers[n], 0))
  );
}

/** With no quantity each row is one piece, so any column that could be one is a question. */
function lookForCount(sheet: ListSheet, width: ListColumn): void {
  const id = sheet.column("id");
  for (const column of [...sheet.open, ...(id && !id.isChosen ? [id] : [])]) {
    if (!column.isNumeric || column.isVoid || column.isAbout("money") || aspectOf(column.heading)) continue;
    const isAmount = column.isAbout("count") ? column.unit !== undefined : isTotalLength(column, width);
    if (isAmount) askAboutAmount(sheet, column);
    else if (column.isCounts && couldBeCount(column, sheet))
      sheet.ask(column, "could be the quantity", [
        sheet.answer(column, sheet.countField, "It is the quantity"),
      ]);
  }
}

function isTotalLength(column: ListColumn, width: ListColumn): boolean {
  const scale = column.unit && width.unit ? column.unit.size / width.unit.size : 1;
  const pieces = column.numbers.map((total, n) => (total * scale) / width.numbers[n]);
  const isWhole = pieces.every((count) => Math.abs(count - Math.round(count)) < 1e-6);
  // Beside a roll's width, metres are its running length.
  if (
    !column.isAbout("total") ||
    column.isAbout("weight") ||
    (width.isAbout("width") && !column.isAbout("width"))
  )
    return false;
  return isWhole && pieces.some((count) => count > 1.5);
}

function couldBeCount(column: ListColumn, sheet: ListSheet): boolean {
  const { numbers, values, heading } = column;
  if (sheet.name === "items" && numbers.every((number) => number === 1)) return false;
  if (column.isAbout("count") || /\b(no|nr|number|num)\.? ?(of|off|req)/i.test(heading)) return true;
  const isAscending = numbers.every((number, n) => n === 0 || number > numbers[n - 1]);
  // "No." numbers the rows of one list, and counts the bars of another.
  if (/^(no|nos|nr|num|number)\.?$/i.test(heading)) {
    const hasOtherLabel = sheet.columns.some((other) => other !== column && other.isAbout("label"));
    return values.length < numbers.length || (hasOtherLabel && !isAscending);
  }
  if (
    column.role ||
    meaningOf(heading, sheet.name) ||
    (column.isAbout("enabled", "disabled", "reserved") && column.isYesOrNo)
  )
    return false;
  if (
    column.isAbout(
      "record",
      "label",
      "remark",
      "sort",
      "status",
      "weight",
      "joints",
      "limit",
      "length",
      "width",
    )
  )
    return false;
  const isNumbering =
    numbers.length > 2 && numbers.every((number, n) => number === numbers[0] + n) && numbers[0] <= 1;
  return (
    !isNumbering &&
    !(heading === "" && column.index === 0 && isAscending) &&
    numbers.some((number) => number < LEAST_CODE)
  );
}

function askAboutAmount(sheet: ListSheet, column: ListColumn): void {
  const { unit } = column;
  const answers = [sheet.answer(column, "carried", "Each row is one piece")];
  if (unit?.base !== "g" || sheet.column("width")?.unit?.base === "g")
    answers.unshift(sheet.answer(column, "totalWidth", "It is the length of all the row's pieces"));
  const doubt = `is ${unit ? `in ${unit.symbol}` : "a total"}, and no column gives a number of pieces`;
  sheet.findings.ask(sheet.placeOf(column), doubt, answers);
  sheet.doubted.add(column);
  column.role = "carried";
}
