import { folded } from "../cells/cell.js";
import { looksLikeZones } from "../cells/zones.js";
import { splitHeading } from "../tables/headings.js";
import type { ListSheet } from "./sheet.js";

const ZONE_WORDS = /zon[ea]|bereich|forbid|keep.?out|no.?go|avoid|exclu|restrict|bend/;

/** Finds no-joint zones under a heading that is not ours. "Weld zones" could as well be where joints must lie. */
export function judgeZones(sheet: ListSheet): void {
  if (sheet.name !== "products") return;
  for (const column of sheet.open.filter(({ values }) => values.some(looksLikeZones))) {
    const name = folded(splitHeading(column.heading).name);
    const isTaken = sheet.column("noJointZones") !== undefined;
    if (name === "zones" && !isTaken) column.role = "noJointZones";
    else if (name !== "" && !ZONE_WORDS.test(name) && !column.isAbout("joints")) continue;
    else if (isTaken)
      sheet.ask(
        column,
        "could hold more no-joint zones",
        [],
        "Put all of an order's zones in one cell, in quotes.",
      );
    else
      sheet.ask(column, "could hold no-joint zones", [
        sheet.answer(column, "noJointZones", "No joint may lie in them"),
      ]);
  }
}
