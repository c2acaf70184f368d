import { rectY, ruleX, ruleY, text } from "@observablehq/plot";
import { formatNumber, formatPercent } from "@skive/io";
import type { CostSpread } from "@skive/saa";
import { type ReactNode, useMemo } from "react";
import { Figures } from "../controls/figures.js";
import { withUnit } from "../words/objective.js";
import { Chart, INK } from "./chart.js";

/** How far the total cost may stray from what is expected. */
export function CostSpreadChart({
  spread,
  currency,
}: {
  spread: CostSpread;
  currency: string | undefined;
}): ReactNode {
  const options = useMemo(
    () => ({
      height: 190,
      marginLeft: 40,
      x: { label: withUnit("Total cost", currency) },
      y: { label: "Chance", tickFormat: (chance: number) => formatPercent(chance) },
      marks: [
        rectY(spread.bins, { x1: "from", x2: "to", y: "chance", fill: INK.fill, inset: 0.5 }),
        ruleY([0], { stroke: INK.quiet }),
        ruleX([spread.mean], { stroke: INK.plan, strokeWidth: 2 }),
        text([spread.mean], {
          x: Number,
          text: () => "Expected",
          frameAnchor: "top",
          textAnchor: "start",
          dx: 5,
          dy: -10,
          fill: INK.plan,
        }),
      ],
    }),
    [spread, currency],
  );
  if (spread.bins.length < 2)
    return <p className="hint">Nothing here is uncertain, so this is what the plan will cost.</p>;
  const quantile = (level: number): string =>
    formatNumber(spread.quantiles.find((q) => q.level === level)?.cost ?? NaN, 0);
  return (
    <div>
      <Chart summary="The chance of each total cost" options={options} />
      <Figures
        figures={[
          { name: "Nine times in ten", value: `${quantile(0.05)} to ${quantile(0.95)}` },
          {
            name: `Mean of the worst ${formatPercent(1 - spread.level)}`,
            value: formatNumber(spread.cvar, 0),
          },
        ]}
      />
    </div>
  );
}
