import { type Reading, readProblem } from "@skive/io";
import { type ProblemFlags, settingsOf } from "../flags/problem-flags.js";
import { warn } from "../terminal/streams.js";
import { readInput } from "./read-input.js";

export interface LoadedProblem extends Reading {
  /** The paths that were read, which no output may replace. */
  inputs: string[];
}

/**
 * Reads the problem that a path and the flags describe, and prints the reader's notices. How the tables were
 * read is among them, unless the caller puts that in a report.
 */
export async function loadProblem(
  path: string,
  flags: ProblemFlags,
  hasReport = false,
): Promise<LoadedProblem> {
  const reading = await readProblem(await readInput(path), {
    products: flags.products === undefined ? undefined : await readInput(flags.products),
    history: flags.history === undefined ? undefined : await readInput(flags.history),
    overrides: settingsOf(flags),
    instance: flags.instance,
    columns: flags.column,
    ignoreColumns: flags.ignoreColumn,
    period: flags.period,
    onlyRows: flags.onlyRows,
    sheet: flags.sheet,
    decimalMark: flags.decimalMark,
  });
  for (const notice of [...reading.notices, ...(hasReport ? [] : (reading.readAs ?? []))]) warn(notice);
  return { ...reading, inputs: [path, flags.products, flags.history].filter((input) => input !== undefined) };
}
