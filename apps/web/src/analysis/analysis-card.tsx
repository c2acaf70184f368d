import type { Analysis } from "@skive/core";
import { type AnalysisProgress, DEFAULT_SETTINGS } from "@skive/saa";
import { SALVAGE_ANALYSIS } from "@skive/search/internal";
import { type ReactNode, useEffect, useState } from "react";
import { Banner } from "../controls/banner.js";
import { Card } from "../controls/card.js";
import { Icon } from "../controls/icon.js";
import { Working } from "../controls/working.js";
import { fileName, saveFile } from "../files/save-file.js";
import type { Plan } from "../solving/plan.js";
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
    const { answer, fault } = await job.run<AnalysisProgress, Analysis>({
      timeLimit,
      start: (engine, report, pool) => engine.analyze(question, result, report, pool),
      salvage: SALVAGE_ANALYSIS,
      onProgress: setProgress,
    });
    setProgress({ stage: "", analysis: answer });
    setFault(fault);
    setJob(undefined);
  };
  const download = (): Promise<void> =>
    saveFile(fileName(question.problem.name, "analysis", "json"), async () =>
      JSON.stringify(analysis, null, 2),
    );

  // The analysis does not work with cutting.
  if (question.problem.cutting) return null;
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
