import type { Analysis } from "@skive/core";
import { DEFAULT_SETTINGS } from "@skive/saa";
import { proxy } from "comlink";
import { type ReactNode, useEffect, useState } from "react";
import { Banner } from "../controls/banner.js";
import { Card } from "../controls/card.js";
import { Icon } from "../controls/icon.js";
import { Working } from "../controls/working.js";
import { fileName, saveFile } from "../files/save-file.js";
import type { Plan } from "../solving/plan.js";
import { taskPool } from "../solving/task-pool.js";
import { WatchedJob } from "../solving/watched-job.js";
import { Findings } from "./findings.js";

/** The analysis solves the problem many times over, so it waits to be asked. */
export function AnalysisCard({ plan: { question, result } }: { plan: Plan }): ReactNode {
  const [job, setJob] = useState<WatchedJob>();
  const [{ stage, analysis }, setProgress] = useState<{ stage: string; analysis?: Analysis }>({ stage: "" });
  const [fault, setFault] = useState<string>();
  useEffect(() => () => job?.stop(), [job]);
  const timeLimit = question.settings.timeLimit ?? DEFAULT_SETTINGS.timeLimit;

  const start = async (): Promise<void> => {
    const job = new WatchedJob();
    setJob(job);
    setFault(undefined);
    setProgress({ stage: "loading the solver" });
    // Reports come by a channel of their own, so one can arrive after the job has ended.
    const onProgress = (progress: { stage: string; analysis: Analysis }): void => {
      if (!job.signal.aborted) setProgress(progress);
    };
    const ending = await job.run(timeLimit, (engine) =>
      engine.analyze(question, result, proxy(onProgress), taskPool(job.signal)),
    );
    setProgress(({ stage, analysis }) => ({
      stage,
      analysis:
        ending.stoppedBy === "itself"
          ? ending.output
          : analysis && { ...analysis, stoppedBy: ending.stoppedBy },
    }));
    if (ending.stoppedBy === "fault") setFault(ending.message);
    setJob(undefined);
  };
  const download = (): Promise<void> =>
    saveFile(fileName(question.problem.name, "analysis", "json"), async () =>
      JSON.stringify(analysis, null, 2),
    );

  return (
    <Card title="What would change the plan" screenOnly={!analysis}>
      {job && <Working stage={stage} job={job} />}
      {fault && <Banner tone="error">The analysis failed. {fault}</Banner>}
      {analysis && <Findings problem={question.problem} analysis={analysis} />}
      {!job && !analysis && (
        <p className="hint">
          See what the uncertainty costs, which stock is worth buying, and the price of fewer set-ups or
          joints. It takes up to {timeLimit} seconds.
        </p>
      )}
      {!job && (
        <div className="actions">
          <button type="button" onClick={start}>
            {analysis ? "Analyse again" : "Analyse"}
          </button>
          {analysis && (
            <button type="button" onClick={download}>
              <Icon name="download" /> Analysis as JSON
            </button>
          )}
        </div>
      )}
    </Card>
  );
}
