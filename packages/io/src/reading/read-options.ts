import type { InputFile } from "../files/input-file.js";
import type { TableOptions } from "../tables/options.js";
import type { Settings } from "../tables/settings.js";

export interface ReadOptions extends TableOptions {
  /** The orders that go with a stock table. */
  products?: InputFile;
  /** One row for each past period, and one column for each product. */
  history?: InputFile;
  /** These replace what the files say. `target` turns a stock table into a problem. */
  overrides?: Settings;
  /** Which instance of a .dat file, from 1. */
  instance?: number;
}
