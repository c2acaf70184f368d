import { folded } from "../cells/cell.js";
import { isCountWord } from "../cells/figures.js";
import { tradeUnit } from "../cells/rate.js";
import { statusIn } from "../cells/status.js";
import { FOOT, INCH } from "../cells/units.js";
import { type Field, HEADINGS } from "../tables/fields.js";
import { startsLikeNumber, topRows } from "../tables/header.js";
import { type Meaning, meaningOf } from "../tables/headings.js";
import { cuttingSettingIn } from "../tables/settings-table.js";
import { describeColumn, describeGrid } from "../tables/table.js";
import { aspectOf } from "../tables/topics.js";
import { listed } from "../wording/numbers.js";
import { quoted } from "../wording/safe-text.js";
import type { ListColumn } from "./column.js";
import type { ListSheet } from "./sheet.js";

/** Ranks of a width, among those of `FIELD_NAMES`: "Cut length" comes after "Length", but before "Size". */
const RANK = { phrase: 0.5, unitOnly: 0.75, weight: 2 };

/** Gives each field to the column whose heading and cells suit it best. */
export function findFields(sheet: ListSheet): void {
  // "Kerf width" is no width, and "Blade thickness" no material. They are read with the settings.
  for (const column of sheet.columns) if (cuttingSettingIn(column.heading)) column.role ??= "carried";
  const claims = sheet.columns.flatMap((column) => {
    const meaning = column.role ? undefined : claimOf(column, sheet);
    return meaning ? [{ column, ...meaning }] : [];
  });
  for (const field of new Set(claims.map((claim) => claim.field))) {
    if (sheet.column(field) || (field === sheet.countField && sheet.column("totalWidth"))) continue;
    const all = claims.filter((claim) => claim.field === field);
    const filled = all.filter(({ column, rank }) => !isUnused(column, field) && rank < RANK.weight);
    const strong = field === "id" || filled.length === 0 ? all : filled;
    const best = Math.min(...strong.map(({ rank }) => rank));
    const rivals = strong.flatMap(({ column, rank }) => (rank === best ? column : []));
    const winner = rivals.length === 1 || field === "id" ? rivals[0] : settle(rivals, field, sheet);
    winner.role = field;
    // A column headed "Feet" has no other way to give its unit.
    if (field === "width") winner.note ||= tradeUnit(winner.heading)?.symbol ?? "";
  }
}

/** A form's spare column. A quantity or a cost of 0 says something, and a width of 0 does not. */
function isUnused(column: ListColumn, field: Field): boolean {
  return field === "width" ? column.isVoid : column.values.length === 0;
}

function claimOf(column: ListColumn, sheet: ListSheet): Meaning | undefined {
  // "Nombre" is a name in Spanish and a count in French.
  const isCount =
    /^nombre( de | d['’]|\W*$)/.test(folded(column.heading)) && startsLikeNumber(column.values[0]);
  const meaning = meaningOf(isCount ? "quantite" : column.heading, sheet.name);
  if (!meaning) return widthClaim(column);
  // "Qty on order" has not come in yet.
  if (meaning.field === "available" && column.isAbout("otherCount")) return undefined;
  if (meaning.field === "id") {
    const isBore =
      /^i\.?d\b/i.test(column.heading) && column.isNumeric && sheet.columns.some(isOuterDiameter);
    if (isBore) column.role = "material";
    return isBore ? undefined : meaning;
  }
  // "Units" may hold mm, and "Available" yes or no.
  const isWords =
    !column.isNumeric &&
    (column.isYesOrNo ||
      column.holds((value) => statusIn(value) !== undefined || !!tradeUnit(value) || isCountWord(value)));
  return isWords && meaning.field !== "width" ? undefined : meaning;
}

function isOuterDiameter({ heading }: ListColumn): boolean {
  return /^o\.?d\b/i.test(heading);
}

function widthClaim(column: ListColumn): Meaning | undefined {
  if (!column.values.some(startsLikeNumber) || column.isAbout("otherLength", "money", "count"))
    return undefined;
  if (column.isAbout("length", "width") && !column.isAbout("reserved", "spent"))
    return { field: "width", rank: RANK.phrase };
  const isUnit =
    tradeUnit(column.heading)?.base === "mm" && !aspectOf(column.heading) && column.heading !== "m";
  return isUnit ? { field: "width", rank: RANK.unitOnly } : undefined;
}

/** Picks among columns with an equal claim where their cells allow it, and asks where not. */
function settle(rivals: ListColumn[], field: Field, sheet: ListSheet): ListColumn {
  const [first, second] = rivals;
  if (rivals.length === 2 && field === "width" && areFeetAndInches(first, second)) return first;
  const net = rivals.filter((column) => column.isAbout("net"));
  const isLeast = (column: ListColumn): boolean =>
    rivals.every(({ numbers }) => numbers.every((number, n) => column.numbers[n] <= number));
  if (field === sheet.countField && net.length === 1 && isLeast(net[0])) return net[0];

  const name = HEADINGS[field].toLowerCase();
  sheet.findings.ask(
    { path: [sheet.name], location: describeGrid(sheet.grid) },
    `the columns ${listed(rivals.map(describeColumn))} could each be the ${name}`,
    rivals.map((column) => sheet.answer(column, field, `It is column ${describeColumn(column)}`)),
  );
  for (const column of rivals) {
    column.role = "carried";
    sheet.doubted.add(column);
  }
  return first;
}

export function areFeetAndInches(feet: ListColumn, inches: ListColumn): boolean {
  const isBeside = inches.index === feet.index + 1 && (feet.unit ?? FOOT) === FOOT;
  return isBeside && inches.unit === INCH && !aspectOf(inches.heading) && inches.numbers.every((n) => n < 12);
}

/** With no header: a width, then perhaps a quantity, and perhaps one column of labels. */
export function findFieldsByPosition(sheet: ListSheet, start: number): void {
  const rows = topRows(sheet.grid).filter(({ index }) => index >= start);
  const used = sheet.columns.filter(
    (column) => !column.role && rows.some((row) => column.cellIn(row) !== ""),
  );
  const figures = used.filter((column) => startsLikeNumber(column.cellIn(rows[0])));
  const others = used.filter((column) => !figures.includes(column));
  if (figures.length === 0 || figures.length > 2 || others.length > 1) return;
  const isCountLater =
    figures.length === 1 &&
    others[0]?.index > figures[0].index &&
    rows.some((row) => startsLikeNumber(others[0].cellIn(row)));
  const positions: [Field, ListColumn | undefined][] = [
    ["width", figures[0]],
    [sheet.countField, isCountLater ? others.pop() : figures[1]],
    ["id", others[0]],
  ];
  const reading = positions.flatMap(([field, column]) => {
    if (column) column.role = field;
    return column ? `column ${column.index + 1} as ${quoted(field)}` : [];
  });
  if (reading.length > 1) sheet.notice(`there is no header row. Read ${listed(reading)}.`);
}
