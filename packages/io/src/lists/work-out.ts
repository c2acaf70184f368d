import { type Cell, CellFault } from "../cells/cell.js";
import { currencyIn, isCountWord, readQuantity, saysUnlimited } from "../cells/figures.js";
import { type Length, readLength } from "../cells/length.js";
import { type Settle, unmistakable } from "../cells/numeral.js";
import { splitRate, tradeUnit } from "../cells/rate.js";
import { answerIn } from "../cells/status.js";
import { FOOT, INCH, unitNamed } from "../cells/units.js";
import { settleInTable } from "../tables/decimal-mark.js";
import type { Field } from "../tables/fields.js";
import { describeColumn, describeGrid, type Row, type Table } from "../tables/table.js";
import { isNothing, type ListColumn } from "./column.js";
import { holdsUnits } from "./judge-widths.js";
import { withCell } from "./select-rows.js";
import type { ListSheet } from "./sheet.js";

/** Folds the helping columns into the fields, so that each field of the table stands in one cell. */
export function workOutFields(sheet: ListSheet, table: Table, width: ListColumn): void {
  const work = new Working(sheet, table);
  const [unit, inches, total, joints, cost] = (
    ["unit", "inches", "totalWidth", "maxJoints", "cost"] as const
  ).map((role) => sheet.column(role));
  if (unit) work.set("width", unit, (row) => withUnit(width.cellIn(row), unit, row));
  if (inches)
    work.set("width", inches, (row) => feetAndInches(width.cellIn(row), inches.cellIn(row)), INCH.symbol);
  if (total) work.set(sheet.countField, total, (row) => piecesIn(work, total, row), "");
  for (const part of sheet.withRole("reserved", "made"))
    work.set(sheet.countField, part, (row) => less(work, part, row));
  if (joints) work.set("maxPieces", joints, (row) => mostPieces(work, joints.cellIn(row), row), "");
  if (cost && (sheet.priceUnits || splitRate(cost.heading) || splitRate(cost.note))) {
    const rate = splitRate(cost.heading) ?? splitRate(cost.note);
    const currency = rate?.rest
      .split(/[ ()[\]]+/)
      .map(currencyIn)
      .find(Boolean);
    const priced = (row: Row): Cell => {
      const per = rate?.per ?? tradeUnit(String(sheet.priceUnits?.cellIn(row)));
      const cell = cost.cellIn(row);
      return per && cell !== "" && !splitRate(cell) ? `${spelt(cell)}/${per.symbol}` : cell;
    };
    work.set("cost", cost, priced, rate ? (currency ?? "") : cost.note);
  }
}

class Working {
  readonly settle: Settle;

  constructor(
    readonly sheet: ListSheet,
    readonly table: Table,
  ) {
    this.settle = settleInTable(table, sheet.findings);
  }

  cell(field: Field, row: Row): Cell {
    return row.cells[this.table.columns.get(field)?.index ?? -1] ?? "";
  }

  /** A field that has no column takes over that of `source`, where a fault is reported. */
  set(field: Field, source: ListColumn, work: (row: Row) => Cell, note?: string): void {
    const { sheet, table } = this;
    const { index, heading, note: own } = table.columns.get(field) ?? source;
    table.rows = table.rows.map((row) => {
      const location = `${describeGrid(sheet.grid)}: row ${row.index + 1}, column ${describeColumn(source)}`;
      const place = { path: [sheet.name, row.index, field], location };
      const cell = sheet.findings.attempt(
        source.cellIn(row),
        () => place,
        () => work(row),
      );
      return withCell(row, index, cell ?? 1);
    });
    table.columns.set(field, { index, heading, note: note ?? own });
  }
}

function spelt(cell: Cell): string {
  return typeof cell === "number" ? unmistakable(cell) : cell;
}

function withUnit(width: Cell, units: ListColumn, row: Row): Cell {
  const name = String(units.cellIn(row));
  if (isNothing(name) || !/\d$/.test(String(width))) return width;
  const unit = tradeUnit(name);
  if (!unit) throw new CellFault("is not a known unit", "Write mm, cm, m, in, ft, yd, g, kg, oz or lb.");
  if (name === '"' && units.values.some((other) => other !== "'" && unitNamed(other) === FOOT))
    throw new CellFault("could mean inches, or the same as above", "Write in or ft.");
  return `${spelt(width)} ${unit.symbol}`;
}

function feetAndInches(feet: Cell, inches: Cell): Cell {
  if (feet === "" && inches === "") return "";
  const bare = (cell: Cell): string =>
    isNothing(cell) ? "0" : spelt(cell).replace(/ ?(['"]+|ft|in)\.?$/i, "");
  return bare(inches) === "0" ? `${bare(feet)}'` : `${bare(feet)}' ${bare(inches)}"`;
}

/** Stock is rounded down to whole pieces, and orders up. */
function piecesIn({ sheet, table, settle }: Working, total: ListColumn, row: Row): Cell {
  const units = sheet.columns.find((column) => column.role === "carried" && holdsUnits(column));
  const [cell, name] = [total.cellIn(row), String(units?.cellIn(row) ?? "")];
  if (cell === "" || isCountWord(name)) return cell;
  const { index, note } = table.columns.get("width") ?? total;
  const measure = (text: Cell, unit: string): Length => ({
    unit: tradeUnit(unit),
    ...readLength(text, settle),
  });
  const [whole, piece] = [
    measure(cell, name || total.note || total.heading),
    measure(row.cells[index] ?? "", note),
  ];
  if (whole.unit && whole.unit.base !== piece.unit?.base)
    throw new CellFault("cannot be compared with the width", "Give both a unit of the same kind.");
  const scale = whole.unit && piece.unit ? whole.unit.size / piece.unit.size : 1;
  const pieces = Number(((whole.amount * scale) / piece.amount).toPrecision(12));
  return sheet.name === "items" ? Math.floor(pieces) : Math.ceil(pieces);
}

function less(work: Working, part: ListColumn, row: Row): Cell {
  const { countField } = work.sheet;
  const whole = work.table.columns.has(countField) ? work.cell(countField, row) : 1;
  const cell = part.cellIn(row);
  const taken = isNothing(cell) ? 0 : readQuantity(cell, work.settle);
  if (taken === 0 || saysUnlimited(whole)) return whole;
  if (taken < 0) throw new CellFault("is below 0", "Write how many to take off.");
  if (whole === "") throw new CellFault("has no quantity to be taken from", "Fill in the quantity.");
  return Math.max(0, readQuantity(whole, work.settle) - taken);
}

function mostPieces(work: Working, joints: Cell, row: Row): Cell {
  const stated = work.cell("maxPieces", row);
  const isAllowed = /^\d/.test(String(joints)) ? undefined : answerIn(joints);
  if (isNothing(joints) || isAllowed || saysUnlimited(joints)) return stated;
  const pieces = isAllowed === false ? 1 : readQuantity(joints, work.settle) + 1;
  return stated === "" ? pieces : Math.min(pieces, readQuantity(stated, work.settle));
}
