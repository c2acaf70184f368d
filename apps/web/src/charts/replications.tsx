import { dot, rect, ruleX, ruleY } from "@observablehq/plot";
import type { SaaRound } from "@skive/core";
import { type ReactNode, useMemo } from "react";
import { Chart, INK, wholeTick } from "./chart.js";

/** Each replication's cost on the reference sample, with its interval, above the pool's bound and its own. */
export function ReplicationsChart({ round, label }: { round: SaaRound; label: string }): ReactNode {
  const options = useMemo(() => {
    const points = round.replications.map(({ referenceCost }, m) => ({ ...referenceCost, number: m + 1 }));
    const at = { x: "number", y: "mean" };
    return {
      height: 210,
      x: { label: "Replication", inset: 10, tickFormat: wholeTick },
      y: { label, nice: true },
      marks: [
        rect([round.poolBound], { y1: "low", y2: "high", fill: INK.against, fillOpacity: 0.12 }),
        ruleY([round.poolBound.mean], { stroke: INK.against, strokeDasharray: "4 4", strokeWidth: 2 }),
        ruleX(points, { x: "number", y1: "low", y2: "high", stroke: INK.plan, strokeOpacity: 0.6 }),
        dot(points, { ...at, r: 2.5, fill: INK.plan }),
        dot([points[round.chosen]], { ...at, r: 7, stroke: "var(--ink)" }),
      ],
    };
  }, [round, label]);
  return (
    <figure>
      <Chart summary="Each replication’s cost with its confidence interval" options={options} />
      <figcaption className="legend">
        <span className="key point">Cost on the reference sample</span>
        <span className="key ring">Chosen</span>
        <span className="key dashed">Bound for this pool only</span>
      </figcaption>
    </figure>
  );
}
