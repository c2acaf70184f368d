import { currencyIn } from "../cells/figures.js";
import { splitRate } from "../cells/rate.js";
import type { ListColumn } from "./column.js";
import type { ListSheet } from "./sheet.js";

/** Finds a price that is not by the piece. */
export function judgePrices(sheet: ListSheet, width: ListColumn): void {
  if (sheet.name !== "items" || sheet.column("cost")?.values.length) return;
  const prices = sheet.open.filter((column) => {
    const rate = splitRate(column.heading);
    const isMoney = column.isAbout("money") || currencyIn(rate?.rest ?? "") !== undefined;
    return (
      isMoney &&
      column.isNumeric &&
      !column.isVoid &&
      /\/|\b(per|pro|par|por|je|au)\b|preis/i.test(column.heading.replaceAll("_", " "))
    );
  });
  const byWidth = prices.filter(({ heading }) => splitRate(heading)?.per.base === (width.unit?.base ?? "mm"));
  // A roll is priced along its length, which is not the width that is joined.
  if (byWidth.length === 1 && !width.isAbout("width")) {
    for (const empty of sheet.withRole("cost")) empty.role = undefined;
    byWidth[0].role = "cost";
    return;
  }
  for (const column of prices) {
    column.role = "carried";
    const answers = byWidth.includes(column)
      ? [sheet.answer(column, "cost", "It is the price of that much width")]
      : [];
    sheet.costQuestions.push(() =>
      sheet.ask(
        column,
        "is not the price of a piece",
        answers,
        'Add a column "Cost" with the price of each piece.',
      ),
    );
  }
}

/** Finds the limits on a unit that are not given as one of our fields. */
export function judgeLimits(sheet: ListSheet): void {
  if (sheet.name !== "products") return;
  for (const column of sheet.open) {
    if (column.isAbout("money", "record", "length") && !column.isAbout("limit")) continue;
    const joints = sheet.answer(column, "maxJoints", "It is the most joints in a unit");
    const isJoints = column.isAbout("joints") && !column.unit && (column.isCounts || column.isYesOrNo);
    if (isJoints && column.isAbout("limit") && !sheet.column("maxJoints")) column.role = "maxJoints";
    else if (isJoints) sheet.ask(column, "could be a limit on joints", [joints]);
    else if (column.isAbout("limit") && column.isNumeric && !column.isAbout("money", "record")) {
      const answers = [sheet.answer(column, "maxWidth", "It is the widest unit that is accepted")];
      if (column.isCounts)
        answers.push(sheet.answer(column, "maxPieces", "It is the most pieces in a unit"), joints);
      sheet.ask(column, "could be a limit on each unit", answers);
    }
  }
}
