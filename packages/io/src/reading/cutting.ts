import { readYesOrNo } from "../cells/figures.js";
import { isNothing } from "../lists/column.js";
import { splitHeading } from "../tables/headings.js";
import { CUTTING_SETTINGS } from "../tables/settings.js";
import { cuttingSettingIn, type Entry } from "../tables/settings-table.js";
import { describeColumn, describeTable, type List } from "../tables/table.js";
import { quoted } from "../wording/safe-text.js";
import type { ProblemDraft } from "./draft.js";

/**
 * Turns cutting on or off, by the first group of settings that speaks of it. Returns whether any did: without
 * that, a column that needs cutting is a fault.
 */
export function switchCutting({ problem, findings }: ProblemDraft, groups: (readonly Entry[])[]): boolean {
  for (const entries of groups) {
    const stated = entries.find(({ key }) => key === "cut");
    if (!stated && !entries.some(({ key }) => CUTTING_SETTINGS.includes(key))) continue;
    const isOff = stated && findings.attempt(stated.cell, () => stated.place, readYesOrNo) === false;
    if (isOff) delete problem.cutting;
    else problem.cutting ??= {};
    return true;
  }
  return false;
}

/** Zones mean nothing without cutting, and a plan that passed over them would have joints in the wrong places. */
export function dropUnusedZones({ problem, findings }: ProblemDraft, orders: List, isDecided: boolean): void {
  const column = orders.columns.get("noJointZones");
  if (problem.cutting || !column || !problem.products.some(({ noJointZones }) => noJointZones)) return;
  const location = `${describeTable(orders)}: column ${describeColumn(column)}`;
  for (const product of problem.products) delete product.noJointZones;
  if (isDecided) findings.notice(`${location} is not used, since cutting is off.`);
  else
    findings.fault(
      { path: [orders.name], location },
      "has no-joint zones, which need cutting",
      `Set ${findings.option("cut")}${orders.grid ? `, or ${findings.option("ignoreColumn")} ${quoted(column.heading)}` : ""}.`,
    );
}

/** The settings that a list gives in columns, such as "Kerf". Each holds for the whole job. */
export function columnEntries(
  { problem, findings }: ProblemDraft,
  lists: List[],
  given: readonly Entry[],
  isDecided: boolean,
): Entry[] {
  const entries: Entry[] = [];
  for (const list of lists) {
    for (const { index, heading, isChosen, note = splitHeading(heading).note } of list.extras) {
      const key = isChosen ? undefined : cuttingSettingIn(heading);
      const cells = list.rows.map((row) => row.cells[index] ?? "").filter((cell) => !isNothing(cell));
      if (!key || cells.length === 0) continue;
      const place = { path: [list.name], location: `${describeTable(list)}: column ${quoted(heading)}` };
      const winner = given.find((entry) => entry.key === key);
      const rivals = entries.filter((entry) => entry.key === key);
      const ignore = list.grid ? `, or ${findings.option("ignoreColumn")} ${quoted(heading)}` : "";
      if (!isDecided && !problem.cutting)
        findings.fault(place, "needs cutting", `Set ${findings.option("cut")}${ignore}.`);
      else if (winner) findings.notice(`${winner.place.location} replaces ${place.location}.`);
      else if (
        problem.cutting &&
        (cells.some((cell) => `${cell}` !== `${cells[0]}`) ||
          rivals.some((rival) => `${rival.cell}` !== `${cells[0]}` || rival.note !== note))
      )
        findings.fault(
          place,
          "has more than one value, and a job has only one",
          `Set ${findings.option(key)} to the one to use, or plan each part of the list apart.`,
        );
      else entries.push({ key, cell: cells[0], note, place });
    }
  }
  return entries;
}
