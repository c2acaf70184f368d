import { type Cell, CellFault } from "../cells/cell.js";
import { type DecimalMark, markShownBy, type Settle } from "../cells/numeral.js";
import type { Findings } from "./findings.js";
import type { Entry } from "./settings-table.js";
import { describeTable, type Table } from "./table.js";

const COUNTS = ["available", "maxPieces"];

/** The decimal marks that a table's own numbers give away. */
export function marksIn({ columns, rows, grid }: Table): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const [field, { index }] of columns) {
    // Between zones, a comma may be no more than a comma.
    if (field === "id" || field === "noJointZones") continue;
    for (const { cells } of rows) {
      // In a file of commas, a count of 2.500 is more likely a mistake than a thousands point.
      const isCount = COUNTS.includes(field) && (grid?.delimiter !== "," || !`${cells[index]}`.includes("."));
      const mark = markShownBy(cells[index], isCount);
      if (mark) marks.add(mark);
    }
  }
  return marks;
}

/** How to read 1,200 and 1.200 in a table. */
export function settleInTable(table: Table, findings: Findings): Settle {
  const marks = marksIn(table);
  const { grid } = table;
  return (numeral, readings) => {
    const [shown] = marks;
    const hasPoint = numeral.includes(".");
    // In a form, one cell typed with a comma must not turn another's 1.125 into a thousand.
    const trusted = marks.size === 1 && (grid || !hasPoint || shown === ".");
    const mark = findings.options.decimalMark ?? (trusted ? shown : undefined);
    if (mark) return readings[mark];
    // Semicolons are what spreadsheets use where the point parts thousands.
    if (!hasPoint || marks.size > 0 || grid?.delimiter === ";") throw ambiguity(readings, findings);
    if (grid && grid.delimiter !== ",") {
      findings.notice(
        `${describeTable(table)}: points are read as decimal points. If they part thousands, set ${findings.option("decimalMark")} to comma.`,
      );
    }
    return readings["."];
  };
}

/** A setting may not be written the way its file is, so the file can only cast doubt on it. */
export function settleInSettings(
  entries: readonly Entry[],
  tables: readonly Table[],
  findings: Findings,
): Settle {
  const usesComma = (cell: Cell): boolean => markShownBy(cell, false) === ",";
  return (numeral, readings) => {
    const { decimalMark } = findings.options;
    if (decimalMark) return readings[decimalMark];
    const inDoubt =
      entries.some(({ key, cell }) => key !== "name" && usesComma(cell)) ||
      tables.some((table) => marksIn(table).has(","));
    if (numeral.includes(",") || inDoubt) throw ambiguity(readings, findings);
    return readings["."];
  };
}

function ambiguity(readings: Record<DecimalMark, number>, findings: Findings): CellFault {
  const [small, large] = Object.values(readings).sort((a, b) => Math.abs(a) - Math.abs(b));
  return new CellFault(
    `is ambiguous: it could be ${large} or ${small}`,
    `Write it with no thousands separator, or set ${findings.option("decimalMark")} to point or comma.`,
  );
}
