import { dot, line } from "@observablehq/plot";
import { measureOf } from "@skive/io";
import { type ReactNode, useMemo } from "react";
import type { Plan, TracePoint } from "../solving/plan.js";
import { objectiveLabel } from "../words/objective.js";
import { Chart, INK, wholeTick } from "./chart.js";

/** The first plans and bounds are far off, and would flatten the rest. The nearest reach that shows a change is used. */
const REACHES = [0.05, 0.5];

/** The best plan and the bound, closing in on each other. */
export function Convergence({ plan: { question, result, trace } }: { plan: Plan }): ReactNode {
  const { problem } = question;
  const options = useMemo(() => {
    const measure = measureOf(problem);
    const label =
      result.risk && measure === "money" ? "Expected cost and risk, mixed" : objectiveLabel(problem);
    const steps = { x: "seconds", curve: "step-after", strokeWidth: 2, clip: true } as const;
    return {
      height: 190,
      x: { label: "Seconds", zero: true, insetRight: 4 },
      y: {
        label: label ?? "Lower is better",
        domain: closeUp(trace),
        nice: true,
        inset: 6,
        ...(measure === "output" && { tickFormat: wholeTick }),
        ...(measure === "material" && { tickFormat: () => "" }),
      },
      marks: [
        line(trace, { ...steps, y: "objective", stroke: INK.plan }),
        line(trace, { ...steps, y: "bound", stroke: INK.against, strokeDasharray: "4 4" }),
        dot(trace.slice(-1), { x: "seconds", y: "objective", fill: INK.plan, r: 4 }),
      ],
    };
  }, [problem, result.risk, trace]);
  return (
    <figure>
      <Chart summary="The best plan and the bound, over the time of the search" options={options} />
      <figcaption className="legend">
        <span className="key solid">Best plan so far</span>
        <span className="key dashed">Bound that no plan can beat</span>
      </figcaption>
    </figure>
  );
}

function closeUp(trace: TracePoint[]): [number, number] {
  const values = (points: TracePoint[]): number[] =>
    points.flatMap(({ objective, bound }) => [objective, bound]).filter((value) => value !== null);
  const ends = values(trace.slice(-1));
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  for (const reach of REACHES) {
    const near = values(trace).filter((value) => value >= low * (1 - reach) && value <= high * (1 + reach));
    const [least, most] = [
      near.reduce((a, b) => Math.min(a, b), low),
      near.reduce((a, b) => Math.max(a, b), high),
    ];
    if (most - least > 1e-6 * most) return [least, most];
  }
  return [0, Math.max(1, 1.25 * high)];
}
