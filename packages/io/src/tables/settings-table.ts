import { suggest } from "@skive/core";
import { type Cell, nameKey } from "../cells/cell.js";
import { filledCells, type Grid } from "../files/grid.js";
import { YIELD_NAMES } from "./fields.js";
import type { Findings } from "./findings.js";
import { splitHeading } from "./headings.js";
import { CUTTING_SETTINGS, SETTINGS, type SettingKey, type Settings } from "./settings.js";
import { describeGrid, type Place } from "./table.js";

/** One setting that has a value. */
export interface Entry {
  key: SettingKey;
  cell: Cell;
  /** The unit beside its name. */
  note: string;
  place: Place;
}

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];

const OTHER_NAMES: Partial<Record<SettingKey, string>> = {
  unit: "units einheit unite unidad",
  currency: "wahrung devise moneda",
  target: "targetlength",
  yield: YIELD_NAMES,
  productionCost: "production costsproduction",
  setupCost: "setup costssetup rustkosten",
  setupCostPerItem: "setupperitem costssetupperitem",
  jointCost: "joint costsjoint",
  maxWidth: "maxlength",
  cut: "cutting",
  kerf: "sawkerf kerfwidth kerfloss bladewidth bladethickness schnittfuge sageblattbreite traitdescie anchodecorte",
  endLoss: "endtrim anschnitt",
  minSegment: "minimumsegment minsegmentlength shortestsegment",
  minLeftover: "minimumleftover minoffcut minremnant shortestleftover",
  cutCost: "costpercut costscut",
  cutSetupCost: "cutsetup costscutsetup",
};

const KEYS = new Map(
  SETTING_KEYS.flatMap((key) =>
    [key, SETTINGS[key].label, ...(OTHER_NAMES[key]?.split(" ") ?? [])].map((name) => [nameKey(name), key]),
  ) as [string, SettingKey][],
);

function settingNamed(label: Cell): SettingKey | undefined {
  return KEYS.get(nameKey(String(label))) ?? KEYS.get(nameKey(splitHeading(label).name));
}

/** A list may give a setting of the saw in a column, such as "Kerf (mm)". */
export function cuttingSettingIn(heading: string): SettingKey | undefined {
  const key = settingNamed(heading);
  return key && CUTTING_SETTINGS.includes(key) ? key : undefined;
}

/** A sheet with a name and a value on each row. A name that is not known is a fault: it may be a misspelt rule. */
export function sheetEntries(grid: Grid, findings: Findings): Entry[] {
  const start = grid.rows.findIndex((cells) =>
    /^(value|wert|valeur|valor)$/i.test(String(filledCells(cells)[1])),
  );
  const entries = new Map<SettingKey, Entry>();
  for (const [index, cells] of grid.rows.entries()) {
    const first = cells.findIndex((cell) => cell !== "");
    const [label, cell = ""] = cells.slice(first);
    const { name, note } = splitHeading(label ?? "");
    const key = settingNamed(label ?? "");
    if (cell === "" || (index <= start && !key) || nameKey(name) === "version") continue;
    const place = { path: ["settings", key ?? index], location: `${describeGrid(grid)}: row ${index + 1}` };
    const labels = SETTING_KEYS.map((known) => SETTINGS[known].label);
    if (!key) findings.fault(place, "is not a known setting", suggest(String(label), labels), label);
    else if (entries.has(key)) findings.fault(place, "is set twice", "Remove one of the rows.", label);
    else entries.set(key, { key, cell, note, place });
  }
  return [...entries.values()];
}

/** Settings from flags or a form. */
export function typedEntries(settings: Settings, findings: Findings): Entry[] {
  return SETTING_KEYS.flatMap((key) => {
    const cell = String(settings[key] ?? "").trim();
    const place = { path: ["settings", key], location: findings.option(key) };
    return cell === "" ? [] : [{ key, cell, note: "", place }];
  });
}
