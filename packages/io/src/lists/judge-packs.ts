import { isCountWord } from "../cells/figures.js";
import { describeColumn } from "../tables/table.js";
import { topicsOf } from "../tables/topics.js";
import type { ListSheet } from "./sheet.js";

const PER_PACK = /\/|\b(per|pro|par|por|je|size|qty|vpe)\b/i;
const UNIT_OF_COUNT = /unit|uom|u\/m|^um$|einheit|^me$|unidad/i;

/** Finds the columns which say that the quantity may count bundles, not pieces. */
export function judgePacks(sheet: ListSheet): void {
  const { count } = sheet;
  if (!count || count.isChosen) return;
  const units = sheet.columns.filter(({ heading }) => UNIT_OF_COUNT.test(heading));
  const isInPieces =
    count.heading.split(/[ ()]+/).some(isCountWord) || units.some((column) => column.holds(isCountWord));
  for (const column of sheet.open) {
    const namesPacks = units.includes(column) && column.values.some((value) => topicsOf(value).has("pack"));
    const sizesPacks =
      column.isAbout("pack") &&
      !column.isAbout("money", "weight") &&
      PER_PACK.test(column.heading) &&
      column.isCounts &&
      column.numbers.some((size) => size > 1);
    if (namesPacks || (sizesPacks && !isInPieces))
      sheet.ask(
        column,
        `could mean that ${describeColumn(count)} counts packs, not pieces`,
        [],
        "If so, give the number of pieces there.",
      );
    else if (sizesPacks) column.role = "carried";
  }
}
