import { homedir } from "node:os";
import { join } from "node:path";
import { toCsv } from "@skive/io";
import { type JobRunner, KeptJobs, runStudy, type StudyResult, threadRunner } from "@skive/studies";
import { EXIT } from "../errors/failure.js";
import { interruptSignal } from "../exit/interrupt.js";
import { checkOutput, writeOutput } from "../files/write-output.js";
import { print, printJson, warn } from "../terminal/streams.js";
import type { StudyFlags } from "./flags.js";
import { loadStudy } from "./load-study.js";
import { ProgressDisplay } from "./progress.js";
import { explainQueueError } from "./queue-errors.js";
import { failureLines, studyText } from "./tables.js";

const WRITERS = {
  json: (result: StudyResult) => `${JSON.stringify(result, null, 2)}\n`,
  csv: ({ rows }: StudyResult) => toCsv([Object.keys(rows[0]), ...rows.map((row) => Object.values(row))]),
  html: async (result: StudyResult) => (await import("./html.js")).studyHtml(result),
};
const FORMATS = Object.keys(WRITERS) as (keyof typeof WRITERS)[];

export async function run(name: string, flags: StudyFlags): Promise<void> {
  const { study, inputs } = await loadStudy(name, flags);
  const outputs = await Promise.all(
    (flags.out ?? []).map(async (path) => ({
      path,
      format: await checkOutput("--out", path, { extensions: FORMATS, inputs }),
    })),
  );
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  const kept = new KeptJobs(flags.keepIn ?? join(cache, "skive", "studies"), warn);
  const runner = await openRunner(flags).catch(explainQueueError);

  const display = new ProgressDisplay();
  const result = await runStudy(study, {
    runner,
    kept,
    fresh: flags.fresh,
    signal: interruptSignal(),
    onProgress: (progress) => display.show(progress),
  })
    .catch(explainQueueError)
    .finally(() => {
      display.close();
      return runner.close();
    });

  await (flags.json ? printJson(result) : print(studyText(result)));
  if (result.rows.length > 0)
    for (const { path, format } of outputs) await writeOutput(path, await WRITERS[format](result));
  const failures = failureLines(result);
  for (const line of failures) warn(line);
  if (result.stoppedBy === "interrupt")
    warn(`Interrupted after ${result.rows.length} of ${study.trials.length} runs. The same command resumes.`);
  else if (failures.length === 0) kept.discard(study);
  else if (failures.length === result.rows.length) process.exitCode = EXIT.fault;
}

async function openRunner({ redis, threads, wait }: StudyFlags): Promise<JobRunner> {
  if (redis === undefined) return threadRunner(threads);
  const { redisRunner } = await import("@skive/studies/redis");
  return redisRunner(redis, { patience: wait, onWarning: warn });
}
