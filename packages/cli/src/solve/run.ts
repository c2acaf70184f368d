import type { Progress } from "@skive/saa";
import { solveOnThreads } from "@skive/saa/node";
import { EXIT } from "../errors/failure.js";
import { interruptSignal } from "../exit/interrupt.js";
import { riskOf } from "../flags/risk-flags.js";
import { searchOptions } from "../flags/search-flags.js";
import { StatusLine } from "../terminal/status-line.js";
import { warn } from "../terminal/streams.js";
import { nameFlags } from "./flag-errors.js";
import type { SolveFlags } from "./flags.js";
import type { SolveJob } from "./job.js";
import { methodOf } from "./method-flags.js";

export async function run(path: string, flags: SolveFlags): Promise<void> {
  // The readers load, and read, while the solver's thread starts.
  const opening = import("./job.js").then(({ SolveJob }) => SolveJob.open(path, flags));
  let job: SolveJob | undefined;
  let progress: Progress | undefined;
  const problem = opening.then((opened) => {
    job = opened;
    return opened.problem;
  });

  const line = new StatusLine(() => (job && progress ? job.describe(progress) : ""));
  const result = await solveOnThreads(problem, {
    ...searchOptions(flags),
    ...methodOf(flags),
    thorough: flags.thorough,
    risk: riskOf(flags),
    signal: interruptSignal(),
    onProgress: (latest) => {
      progress = latest;
    },
    onFault: ({ message }) =>
      warn(`The search failed, so it ends with what it had found. The cause: ${message}`),
  })
    .catch(nameFlags)
    .finally(() => line.close());

  if (result.objective === null) process.exitCode = result.stoppedBy === "fault" ? EXIT.fault : EXIT.noPlan;
  await (await opening).deliver(result);
}
