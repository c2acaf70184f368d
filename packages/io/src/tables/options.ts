import type { DecimalMark } from "../cells/numeral.js";
import type { SettingKey } from "./settings.js";

export type OptionName =
  | SettingKey
  | "products"
  | "history"
  | "instance"
  | "column"
  | "ignoreColumn"
  | "onlyRows"
  | "sheet"
  | "period"
  | "decimalMark";

export type Period = "day" | "week" | "month";

export interface TableOptions {
  /** `ROLE=HEADING` or `ROLE=NUMBER`, as in `width=Net size`. `products.width=…` holds for one table only. */
  columns?: string[];
  /** Headings or numbers of columns that are left unread. */
  ignoreColumns?: string[];
  /** `HEADING=VALUE`: only the rows with one of these values in that column are read. */
  onlyRows?: string[];
  /** The sheet of a workbook that holds the stock. */
  sheet?: string;
  /** What a history of dated sales is added up by. By default, the period that its dates keep to. */
  period?: Period;
  /** Settles numbers such as 1,200. */
  decimalMark?: DecimalMark;
  /** What messages call an option. By default its flag, such as `--decimal-mark`. */
  nameOption?: (option: OptionName) => string;
}

export function optionName({ nameOption }: TableOptions, option: OptionName): string {
  return nameOption?.(option) ?? `--${option.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
}
