import {
  answerSentence,
  describeStop,
  formatMoney,
  formatNumber,
  formatPercent,
  formatWidth,
  measureOf,
} from "@skive/io";
import type { ReactNode } from "react";
import { type Figure, Figures } from "../controls/figures.js";
import { Icon } from "../controls/icon.js";
import type { Plan } from "../solving/plan.js";
import { Downloads } from "./downloads.js";

export function Answer({ plan }: { plan: Plan }): ReactNode {
  const { result } = plan;
  const isFinal = result.stoppedBy !== "running";
  const hasRuns = result.runs.length > 0;
  return (
    <section className="card answer" aria-label="Answer">
      {!isFinal && <p className="gist">Best so far</p>}
      <p className="answer-sentence">{answerSentence(plan.question.problem, result)}</p>
      {result.causes.map(({ message }) => (
        <p className="cause" key={message}>
          <Icon name="warning" /> {message}
        </p>
      ))}
      {hasRuns && <Figures figures={headlines(plan)} />}
      {isFinal && (
        <footer>
          <p className="hint">{describeStop(result)}</p>
          {result.objective !== null && <Downloads plan={plan} />}
        </footer>
      )}
    </section>
  );
}

function headlines({ question: { problem }, result }: Plan): Figure[] {
  const { products, setups, joints, trim, risk } = result;
  const figures = [
    { name: "Units", value: formatNumber(products.reduce((sum, { made }) => sum + made, 0)) },
    { name: "Set-ups", value: formatNumber(setups.length) },
    { name: "Joints", value: formatNumber(joints) },
    { name: "Trim", value: formatWidth(trim, problem) },
  ];
  if (!risk || risk.cvar === null || measureOf(problem) !== "money") return figures;
  const name = `Mean of the worst ${formatPercent(1 - risk.level)}`;
  return [...figures, { name, value: formatMoney(risk.cvar, problem.currency) }];
}
