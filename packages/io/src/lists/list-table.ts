import { LIMITS } from "@skive/core";
import { unitNamed } from "../cells/units.js";
import { type Grid, UNCALCULATED } from "../files/grid.js";
import { rowChoices } from "../tables/column-choices.js";
import type { ListName } from "../tables/fields.js";
import type { Findings } from "../tables/findings.js";
import { isNote } from "../tables/headings.js";
import { isField, type Role, roleLabel, type StatedRole } from "../tables/roles.js";
import { describeColumn, describeGrid, type Extra, type List, placeOfTable } from "../tables/table.js";
import { aspectOf } from "../tables/topics.js";
import { listed } from "../wording/numbers.js";
import { quoted } from "../wording/safe-text.js";
import type { ListColumn } from "./column.js";
import { judgeCounts } from "./judge-counts.js";
import { judgeMaterials } from "./judge-materials.js";
import { judgePacks } from "./judge-packs.js";
import { judgeStatus } from "./judge-status.js";
import { judgeLimits, judgePrices } from "./judge-terms.js";
import { judgeWidths } from "./judge-widths.js";
import { judgeZones } from "./judge-zones.js";
import { chosenColumn, openSheet } from "./open-sheet.js";
import { dropDisabled, dropFillers, fillDown, keepOnly } from "./select-rows.js";
import type { ListSheet } from "./sheet.js";
import { settleUncalculated } from "./uncalculated.js";
import { workOutFields } from "./work-out.js";

/** Each gives a role to the columns of its kind, or asks about them. The next sees only those that are left. */
const JUDGES = [judgeLimits, judgePrices, judgePacks, judgeWidths, judgeCounts, judgeMaterials];

/** The roles whose cells stay with their row, as written. */
const KEPT_AS: Partial<Record<Role, StatedRole>> = {
  material: "material",
  materialGroup: "material",
  exact: "exact",
  carried: "carried",
  enabled: "carried",
  disabled: "carried",
  reserved: "carried",
  made: "carried",
};

/** Finds the stock or the orders in a grid. `table` is missing when it has no column of widths. */
export function findList(grid: Grid, list: ListName, findings: Findings): { sheet: ListSheet; table?: List } {
  const sheet = openSheet(grid, list, findings);
  const width = sheet.column("width");
  if (!width) {
    askForWidth(sheet);
    return { sheet };
  }

  settleUncalculated(sheet);
  for (const column of sheet.withRole("materialGroup")) fillDown(sheet, column);
  dropFillers(sheet, width);
  keepChosenRows(sheet);
  askAboutFormulas(sheet);
  judgeZones(sheet);
  judgeStatus(sheet);
  // What is written on a row that is left out must raise no question.
  dropDisabled(sheet);
  for (const judge of JUDGES) judge(sheet, width);

  const fields = sheet.columns.flatMap((column) =>
    isField(column.role) ? [[column.role, column] as const] : [],
  );
  const table: List = {
    name: list,
    grid,
    columns: new Map(fields),
    rows: sheet.rows,
    extras: extrasOf(sheet),
    askAboutCosts: () => {
      for (const ask of sheet.costQuestions) ask();
    },
  };
  workOutFields(sheet, table, width);
  reportUnknownUnits(sheet, table);
  return { sheet, table };
}

/** How a list was read, in a line. */
export function describeRoles({ grid, columns }: ListSheet): string {
  const used = columns.filter(({ role, values }) => role && (values.length > 0 || role === "ignored"));
  const labels = used.map(({ role }) => roleLabel(role as Role).toLowerCase());
  const groups = [...new Set(labels)].map((label) => {
    const names = used
      .filter((_, n) => labels[n] === label)
      .map((column) => (column.heading ? "" : "column ") + describeColumn(column));
    return `${label} ${listed(names, 20)}`;
  });
  return `${describeGrid(grid)}: ${groups.join("; ")}.`;
}

function askForWidth(sheet: ListSheet): void {
  const found = sheet.columns.flatMap(({ heading }) => (heading === "" ? [] : quoted(heading)));
  const figures = sheet.open.filter((column) => column.isNumeric).slice(0, 4);
  sheet.findings.ask(
    placeOfTable(sheet),
    found.length > 0
      ? `has no column of widths among ${listed(found)}`
      : "has no header row that names a column of widths",
    figures.map((column) => sheet.answer(column, "width", `It is column ${describeColumn(column)}`)),
    `Head one column "width" or "length"${figures.length > 0 ? "" : `, or set ${sheet.findings.option("column")} to width=HEADING`}.`,
  );
}

/** A column cannot be judged by cells that the workbook never worked out. */
function askAboutFormulas(sheet: ListSheet): void {
  for (const column of [
    ...sheet.open,
    ...sheet.withRole("material", "materialGroup", "enabled", "disabled"),
  ]) {
    const couldMatter =
      column.role ??
      aspectOf(column.heading) ??
      column.isAbout("reserved", "made", "net", "status", "enabled", "disabled", "joints");
    if (couldMatter && column.values.includes(UNCALCULATED))
      sheet.ask(
        column,
        `holds ${UNCALCULATED}`,
        [],
        "Open the workbook in a spreadsheet, and save it again.",
      );
  }
}

function keepChosenRows(sheet: ListSheet): void {
  const wanted = new Map<ListColumn, string[]>();
  for (const choice of rowChoices(sheet.findings)) {
    const column = (choice.table ?? sheet.name) === sheet.name ? chosenColumn(sheet, choice) : undefined;
    if (column) wanted.set(column, [...(wanted.get(column) ?? []), choice.value]);
  }
  for (const [column, values] of wanted) {
    keepOnly(sheet, column, values);
    if (!column.role && !aspectOf(column.heading)) column.choose("carried");
  }
}

function extrasOf(sheet: ListSheet): Extra[] {
  const taken = new Set(["", "__proto__"]);
  return sheet.columns.flatMap((column) => {
    const { index, unitBelow, isUnknown, isChosen, note } = column;
    const role = column.role && KEPT_AS[column.role];
    if (!role || (!column.isChosen && column.values.length === 0)) return [];
    let heading = (column.heading + (unitBelow && ` (${unitBelow})`)).slice(0, LIMITS.textLength);
    if (role !== "exact") {
      if (taken.has(heading)) heading = `${column.heading.slice(0, 80) || "Column"} ${index + 1}`;
      taken.add(heading);
    }
    return { index, heading, reference: sheet.reference(column), role, isUnknown, isChosen, note };
  });
}

function reportUnknownUnits(sheet: ListSheet, { columns }: List): void {
  for (const [field, { heading, note }] of columns) {
    if (
      field === "id" ||
      note === "" ||
      (field === "width" || field === "noJointZones" ? unitNamed(note) : isNote(note))
    )
      continue;
    sheet.notice(`${quoted(heading)} names no known unit, so its numbers are read as they stand.`);
  }
}
