import { formatNumber } from "@skive/io";
import type { ReactNode } from "react";
import { AnalysisCard } from "../analysis/analysis-card.js";
import { Convergence } from "../charts/convergence.js";
import { Card } from "../controls/card.js";
import type { Plan } from "../solving/plan.js";
import { Answer } from "./answer.js";
import { Patterns } from "./patterns.js";
import { PlanDetails } from "./plan-details.js";
import { TwoPhase } from "./two-phase.js";
import { WorkLists } from "./work-lists.js";

/** Loaded apart from the first screen, since it brings the charts. */
export default function PlanView({ plan }: { plan: Plan }): ReactNode {
  const { question, result } = plan;
  const isFinal = result.stoppedBy !== "running";
  const hasPlan = result.objective !== null;
  const Drawings = result.cutting ? WorkLists : Patterns;
  const search = hasPlan && (
    <>
      <Card title="The search" gist={isFinal ? `${formatNumber(result.seconds, 2)} s` : undefined} screenOnly>
        <Convergence plan={plan} />
      </Card>
      {result.saa && <TwoPhase problem={question.problem} saa={result.saa} />}
    </>
  );
  return (
    <>
      <Answer plan={plan} />
      {!isFinal && search}
      {result.runs.length > 0 && <Drawings problem={question.problem} result={result} />}
      {isFinal && hasPlan && (
        <>
          <PlanDetails plan={plan} />
          <AnalysisCard plan={plan} />
          {search}
        </>
      )}
    </>
  );
}
