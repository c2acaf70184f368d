import { answerIn, statusIn } from "../cells/status.js";
import type { Answer } from "../tables/questions.js";
import { aspectOf } from "../tables/topics.js";
import { listed } from "../wording/numbers.js";
import { quoted } from "../wording/safe-text.js";
import { namesOrigin } from "./codes.js";
import type { ListColumn } from "./column.js";
import type { ListSheet } from "./sheet.js";

const MOST_VALUES_OFFERED = 4;

/** Finds the columns that say whether a row counts at all. */
export function judgeStatus(sheet: ListSheet): void {
  for (const column of sheet.open) {
    const isAgainst = column.isAbout("disabled", "reserved", "made", "spent");
    const isPaperwork = column.isAbout("record", "label", "money", "joints") && !column.isAbout("status");
    // "Reserved by" names a person, but it still takes the row.
    if (isAgainst && !column.isNumeric && !column.isYesOrNo && column.isAbout("reserved") && column.hasBlanks)
      sheet.ask(column, "could mark rows that the plan must leave out", [leaveOut(sheet, column)]);
    else if (isPaperwork) continue;
    else if (column.isYesOrNo) judgeYesOrNo(sheet, column, isAgainst);
    else if (column.isAbout("status") || !column.isNumeric) judgeWords(sheet, column);
  }
}

function leaveOut(sheet: ListSheet, column: ListColumn): Answer {
  return sheet.answer(column, "disabled", "Leave out the rows that it marks");
}

function judgeYesOrNo(sheet: ListSheet, column: ListColumn, isAgainst: boolean): void {
  const isFor = column.isAbout("enabled", "status", "net");
  // Beside a quantity, a 1 under "Reserved" is one piece.
  const isCount =
    column.isNumeric &&
    (isAgainst || column.isAbout("net") ? sheet.count && !column.isAbout("disabled") : !isFor);
  const isOrigin = !isFor && !isAgainst && namesOrigin(column.heading);
  if (isCount || isOrigin || column.isAbout("remark")) return;
  const isMixed =
    column.values.some(answerIn) && (column.hasBlanks || !column.holds((value) => !!answerIn(value)));
  const keepsNone = isAgainst ? !isMixed && column.values.some(answerIn) : !column.values.some(answerIn);
  // Among both yeses and noes, a blank could be either.
  const isUnclear =
    isFor &&
    !isAgainst &&
    column.hasBlanks &&
    column.values.some(answerIn) &&
    !column.holds((value) => !!answerIn(value));
  // "Used" may mean second-hand.
  if ((isAgainst || isFor) && !column.isAbout("spent") && !keepsNone && !isUnclear)
    column.role = isAgainst ? "disabled" : "enabled";
  else if ((isMixed || isAgainst || isFor) && !aspectOf(column.heading)) {
    sheet.ask(column, "could say which rows the plan may use", [
      sheet.answer(column, "enabled", "Use only the rows that say yes"),
      leaveOut(sheet, column),
      sheet.answer(column, "material", "It is part of the material"),
    ]);
  }
}

function judgeWords(sheet: ListSheet, column: ListColumn): void {
  const { values } = column;
  const isStatus = column.isAbout("status") && !isPlace(column);
  if (!isStatus && aspectOf(column.heading)) return;
  const out = values.filter((value) => statusIn(value) === false);
  const unknown = values.filter((value) => statusIn(value) === undefined);
  const keepsSome = column.hasBlanks || out.length < values.length;
  const isUnderstood =
    unknown.length === 0 && keepsSome && (isStatus || (out.length > 0 && out.length < values.length));
  if (isUnderstood) column.role = "enabled";
  else if (out.length > 0 || (isStatus && column.varies)) {
    const shown = listed((isStatus && unknown.length > 0 ? unknown : out).map(quoted), MOST_VALUES_OFFERED);
    const offered = isStatus
      ? values.filter((value) => !out.includes(value)).slice(0, MOST_VALUES_OFFERED)
      : [];
    sheet.ask(column, `says ${shown}, which could mean that a row must be left out`, [
      ...offered.map((value) => sheet.answer(column, "enabled", `Use only ${quoted(value)}`, value)),
      ...(out.length > 0 ? [sheet.answer(column, "enabled", `Leave out ${listed(out.map(quoted), 2)}`)] : []),
    ]);
  }
}

/** A "State" of TX or OH. */
function isPlace(column: ListColumn): boolean {
  return (
    /^state$/i.test(column.heading) && column.holds((value) => /^[A-Z]{2,3}$/.test(value) && value !== "OK")
  );
}
