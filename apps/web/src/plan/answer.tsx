import {
  answerSentence,
  describeStop,
  formatMoney,
  formatNumber,
  formatPercent,
  formatWidth,
  measureOf,
} from "@skive/io";
import { reasonToCut } from "@skive/io/internal";
import type { ReactNode } from "react";
import { type Figure, Figures } from "../controls/figures.js";
import { Icon } from "../controls/icon.js";
import type { Plan } from "../solving/plan.js";
import { Downloads } from "./downloads.js";

export function Answer({ plan }: { plan: Plan }): ReactNode {
  const { result } = plan;
  const isFinal = result.stoppedBy !== "running";
  const hasRuns = result.runs.length > 0;
  const reason = isFinal && reasonToCut(plan.question.problem, result);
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
      {reason && (
        <p className="hint screen-only">
          {reason} If you can cut your stock, choose “Cut to exact widths” under Cutting.
        </p>
      )}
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
  const { products, stock, setups, joints, trim, cutting, risk } = result;
  const figures = [
    { name: "Units", value: formatNumber(products.reduce((sum, { made }) => sum + made, 0)) },
    cutting && { name: "Bars", value: formatNumber(stock.reduce((sum, { used }) => sum + used, 0)) },
    { name: "Set-ups", value: formatNumber(setups.length + (cutting?.setups ?? 0)) },
    (!cutting || joints > 0) && { name: "Joints", value: formatNumber(joints) },
    (!cutting || trim > 0) && { name: "Trim", value: formatWidth(trim, problem) },
    cutting && { name: "Scrap", value: formatWidth(cutting.scrap, problem) },
  ].filter((figure) => typeof figure === "object");
  if (!risk || risk.cvar === null || measureOf(problem) !== "money") return figures;
  const name = `Mean of the worst ${formatPercent(1 - risk.level)}`;
  return [...figures, { name, value: formatMoney(risk.cvar, problem.currency) }];
}
