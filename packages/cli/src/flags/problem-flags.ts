import type { Period } from "@skive/io";
import { CUTTING_SETTINGS, SETTINGS, type SettingKey, type Settings } from "@skive/io/settings";
import { type Command, InvalidArgumentError } from "commander";
import { flagFor, wholeNumber } from "./values.js";

export interface ProblemFlags extends Partial<Record<SettingKey, string | true>> {
  products?: string;
  history?: string;
  instance?: number;
  column?: string[];
  ignoreColumn?: string[];
  onlyRows?: string[];
  sheet?: string;
  period?: Period;
  decimalMark?: "." | ",";
}

const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];

/** The flags that say how to read a problem, and those that add to it. */
export function addProblemFlags(command: Command): Command {
  command
    .optionsGroup("Tables:")
    .option("--products <file>", "the orders: one row for each product, with its width and demand")
    .option("--history <file>", "past demand: one row for each period, or for each sale")
    .option("--period <day|week|month>", "what dated sales are added up by", period)
    .option(
      "--column <role=header>",
      'what a column is, such as width="Net size", material=Lot or carried=Colour; may be repeated',
      repeated,
    )
    .option("--ignore-column <header>", "leave a column unread; may be repeated", repeated)
    .option("--only-rows <header=value>", "read only the rows with this value; may be repeated", repeated)
    .option("--sheet <name>", "which sheet of a workbook holds the stock")
    .option("--decimal-mark <point|comma>", "settles numbers such as 1,200", decimalMark)
    .option("--instance <n>", "which instance of a research file, counted from 1", wholeNumber(1));
  const cutting: SettingKey[] = ["cut", ...CUTTING_SETTINGS];
  const groups = {
    "Costs, yield and rules:": SETTING_KEYS.filter((key) => !cutting.includes(key)),
    "Cutting (any of these turns it on):": cutting,
  };
  for (const [heading, keys] of Object.entries(groups)) {
    command.optionsGroup(heading);
    for (const key of keys) {
      const { value, help } = SETTINGS[key];
      command.option(value === "yes|no" ? flagFor(key) : `${flagFor(key)} <${value}>`, help);
    }
  }
  return command.optionsGroup("Options:");
}

export function settingsOf(flags: ProblemFlags): Settings {
  const given = SETTING_KEYS.filter((key) => flags[key] !== undefined);
  return Object.fromEntries(given.map((key) => [key, flags[key] === true ? "yes" : flags[key]]));
}

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function period(text: string): Period {
  if (text === "day" || text === "week" || text === "month") return text;
  throw new InvalidArgumentError("Give day, week or month.");
}

function decimalMark(text: string): "." | "," {
  if (text === "point" || text === ".") return ".";
  if (text === "comma" || text === ",") return ",";
  throw new InvalidArgumentError("Give point or comma.");
}
