import { dot, line, ruleX, text } from "@observablehq/plot";
import { formatNumber } from "@skive/io";
import type { ProductCostCurve } from "@skive/saa";
import { type ReactNode, useMemo } from "react";
import { withUnit } from "../words/objective.js";
import { Chart, INK, wholeTick } from "./chart.js";

/** One product's expected cost against its quantity, with the plan's own marked. */
export function CostCurve({
  curve,
  currency,
}: {
  curve: ProductCostCurve;
  currency: string | undefined;
}): ReactNode {
  const options = useMemo(() => {
    const chosen = curve.points.filter((point) => point.made === curve.made);
    const at = { x: "made", y: "cost" };
    return {
      height: 180,
      x: { label: "Units made", tickFormat: wholeTick },
      y: { label: withUnit("Expected cost", currency), nice: true, insetBottom: 8 },
      marks: [
        ruleX(chosen, { x: "made", stroke: INK.quiet, strokeDasharray: "2 3" }),
        line(curve.points, { ...at, stroke: INK.plan, strokeWidth: 2 }),
        dot(chosen, { ...at, fill: INK.plan, stroke: "white", r: 6 }),
        text(chosen, {
          ...at,
          text: () => formatNumber(curve.made),
          dy: -17,
          fontWeight: 700,
          fill: "var(--ink)",
          stroke: "white",
          strokeWidth: 6,
        }),
      ],
    };
  }, [curve, currency]);
  return (
    <Chart
      summary={`Expected cost of ${curve.id} against units made. The plan makes ${curve.made}.`}
      options={options}
    />
  );
}
