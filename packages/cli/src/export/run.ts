import { formatNumber } from "@skive/io";
import { exportOnThreads } from "@skive/saa/node";
import { EXIT, Failure } from "../errors/failure.js";
import { interruptSignal } from "../exit/interrupt.js";
import { loadProblem } from "../files/load-problem.js";
import { checkOutput, writeOutput } from "../files/write-output.js";
import { riskOf } from "../flags/risk-flags.js";
import { searchOptions } from "../flags/search-flags.js";
import { nameFlags } from "../solve/flag-errors.js";
import { print } from "../terminal/streams.js";
import type { ExportFlags } from "./flags.js";

export async function run(path: string, flags: ExportFlags): Promise<void> {
  const { problem, inputs } = await loadProblem(path, flags);
  const format = await checkOutput("--out", flags.out, { extensions: ["lp", "mps"] as const, inputs });
  const { solverUrl, timeLimit, seed } = searchOptions(flags);
  const { form, sampleSize } = flags;
  const signal = interruptSignal();
  const { text, notes, columns, rows } = await exportOnThreads(problem, {
    format,
    form,
    sampleSize,
    solverUrl,
    timeLimit,
    seed,
    signal,
    risk: riskOf(flags),
  }).catch((error) => {
    if (signal.aborted) throw new Failure(`Interrupted, so ${flags.out} was not written.`, EXIT.interrupted);
    return nameFlags(error);
  });

  await writeOutput(flags.out, text);
  const size = `${formatNumber(columns)} columns and ${formatNumber(rows)} rows`;
  await print([`Wrote ${flags.out}, with ${size}.`, ...notes, ""].join("\n"));
}
