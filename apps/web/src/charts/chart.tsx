import { type PlotOptions, plot } from "@observablehq/plot";
import { formatNumber } from "@skive/io";
import { type ReactNode, useLayoutEffect, useRef, useState } from "react";

export const INK = {
  plan: "var(--accent)",
  against: "var(--ochre)",
  quiet: "var(--muted)",
  fill: "var(--accent-soft)",
};

/** Labels an axis of counts, whose ticks may fall between them. */
export function wholeTick(value: number): string {
  return Number.isInteger(value) ? formatNumber(value) : "";
}

interface ChartProps {
  /** What the chart says, for those who cannot see it. */
  summary: string;
  /** Keep it the same object until the data changes. */
  options: PlotOptions;
}

/** A plot as wide as its place. */
export function Chart({ summary, options }: ChartProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const measure = (): void => setWidth(frame.current?.clientWidth ?? 0);
    const observer = new ResizeObserver(measure);
    // A chart that is added for a print is printed before any observer has run.
    measure();
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (width === 0) return;
    const drawing = plot({
      width,
      marginLeft: 56,
      marginBottom: 38,
      marginTop: 26,
      style: { font: "inherit", overflow: "visible" },
      ...options,
      x: { ticks: Math.max(3, width / 110), labelAnchor: "center", labelArrow: "none", ...options.x },
      y: { ticks: 4, tickSize: 0, grid: true, labelArrow: "none", ...options.y },
    });
    drawing.setAttribute("aria-hidden", "true");
    frame.current?.replaceChildren(drawing);
  }, [options, width]);
  return (
    <div
      className="chart"
      ref={frame}
      role="img"
      aria-label={summary}
      style={{ minHeight: options.height }}
    />
  );
}
