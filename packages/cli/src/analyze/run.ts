import { analysisText } from "@skive/io";
import { analyzeOnThreads } from "@skive/saa/node";
import { EXIT } from "../errors/failure.js";
import { interruptSignal } from "../exit/interrupt.js";
import { loadProblem } from "../files/load-problem.js";
import { searchOptions } from "../flags/search-flags.js";
import { nameFlags } from "../solve/flag-errors.js";
import { StatusLine } from "../terminal/status-line.js";
import { print, printJson, reportStyle, warn } from "../terminal/streams.js";
import type { AnalyzeFlags } from "./flags.js";

export async function run(path: string, flags: AnalyzeFlags): Promise<void> {
  const { problem } = await loadProblem(path, flags);
  let stage = "starting";
  const line = new StatusLine(() => `${Math.floor(process.uptime())} of ${flags.timeLimit} s · ${stage}`);
  const analysis = await analyzeOnThreads(problem, {
    ...searchOptions(flags),
    level: flags.cvar,
    signal: interruptSignal(),
    onProgress: (progress) => {
      stage = progress.stage;
    },
    onFault: ({ message }) =>
      warn(`The analysis failed, so it ends with what it had found. The cause: ${message}`),
  })
    .catch(nameFlags)
    .finally(() => line.close());

  if (analysis.stoppedBy === "fault") process.exitCode = EXIT.fault;
  else if (analysis.plan.objective === null) process.exitCode = EXIT.noPlan;
  await (flags.json ? printJson(analysis) : print(analysisText(problem, analysis, reportStyle())));
}
