import { InputError, type Problem } from "@skive/core";
import { HOMES } from "../reading/apply-settings.js";
import { fieldsOf, HEADINGS, type ListName } from "../tables/fields.js";
import { SETTINGS } from "../tables/settings.js";
import { SETTING_KEYS } from "../tables/settings-table.js";
import { formatNumber } from "../wording/numbers.js";
import { extraColumns, withExtras } from "./extra-columns.js";
import { type ProblemFormat, utf8 } from "./formats.js";
import { problemCells } from "./problem-cells.js";
import { LONGEST_CELL, type Sheet, workbookBytes } from "./workbook.js";

/** A file that `readProblem` reads back as the same problem. */
export async function writeProblem(problem: Problem, format: ProblemFormat): Promise<Uint8Array> {
  if (format === "json") return utf8(problemJson(problem));
  if (format === "xlsx") return workbookBytes(problemSheets(problem));
  const { dump } = await import("js-yaml");
  return utf8(dump(problem, { flowLevel: 2, noRefs: true, skipInvalid: true }));
}

/** One line for each item, product and scenario, which is how people edit them. */
function problemJson(problem: Problem): string {
  const line = (value: unknown): string => JSON.stringify(value, null, 1).replace(/\n */g, " ");
  const fields = Object.entries(problem)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const isList = Array.isArray(value) && value.length > 0;
      return `  "${key}": ${isList ? `[\n    ${value.map(line).join(",\n    ")}\n  ]` : line(value)}`;
    });
  return `{\n${fields.join(",\n")}\n}\n`;
}

/** Every column and setting is there, blank or not, so that it can be filled in. */
export function problemSheets(problem: Problem): Sheet[] {
  const cells = problemCells(problem);
  const extras = extraColumns(problem);
  const list = (name: string, key: ListName): Sheet => {
    const fields = fieldsOf(key);
    const rows = cells[key].map((row) => fields.map((field) => row[field] ?? ""));
    if (rows.flat().some((cell) => String(cell).length > LONGEST_CELL)) throw overlongCell(key);
    return { name, rows: withExtras(key, [fields.map((field) => HEADINGS[field]), ...rows], extras[key]) };
  };
  const settings = SETTING_KEYS.filter(
    (key) => key === "cut" || (key !== "target" && HOMES[key][0] !== "products"),
  ).map((key) => [SETTINGS[key].label, cells.settings[key] ?? "", SETTINGS[key].help]);
  if (String(cells.settings.yield).length > LONGEST_CELL) throw overlongCell("yield");
  return [
    list("Items", "items"),
    list("Products", "products"),
    { name: "Settings", rows: [["Setting", "Value", "Meaning"], ...settings] },
    ...(problem.scenarios ? [{ name: "History", rows: cells.history }] : []),
  ];
}

function overlongCell(field: string): InputError {
  const message = `has a distribution or zones over the limit of ${formatNumber(LONGEST_CELL)} characters for a workbook's cell`;
  return new InputError([{ path: [field], message, remedy: "Save it as JSON or YAML." }]);
}
