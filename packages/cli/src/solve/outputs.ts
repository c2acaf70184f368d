import type { Problem, Result } from "@skive/core";
import { type LeftOutRow, RESULT_FORMATS, STOCK_FORMATS, writeLeftovers, writeResult } from "@skive/io";
import { EXIT, Failure } from "../errors/failure.js";
import { checkOutput, destinationOf } from "../files/write-output.js";
import type { SolveFlags } from "./flags.js";

export interface Output {
  path: string;
  needsPlan: boolean;
  render(problem: Problem, result: Result, readAs: string[]): Promise<Uint8Array>;
}

/** The files that the flags ask for, each checked before the search begins. */
export async function checkOutputs(
  { out = [], leftovers }: SolveFlags,
  inputs: string[],
  leftOut?: LeftOutRow[],
): Promise<Output[]> {
  const outputs: Output[] = [];
  for (const path of out) {
    const format = await checkOutput("--out", path, { extensions: RESULT_FORMATS, inputs });
    outputs.push({
      path,
      needsPlan: false,
      render: (problem, result, readAs) => writeResult(problem, result, format, { readAs }),
    });
  }
  if (leftovers !== undefined) {
    const format = await checkOutput("--leftovers", leftovers, { extensions: STOCK_FORMATS, inputs });
    outputs.push({
      path: leftovers,
      needsPlan: true,
      render: (problem, result) => writeLeftovers(problem, result, format, leftOut),
    });
  }
  const destinations = outputs.map(({ path }) => destinationOf(path));
  const twice = outputs.find((_, at) => destinations.indexOf(destinations[at]) < at);
  if (twice)
    throw new Failure(`${twice.path}: is named for two outputs. Give each its own file.`, EXIT.badInput);
  return outputs;
}
