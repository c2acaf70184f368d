import * as Plot from "@observablehq/plot";
import type { Cell, Chart, Row } from "@skive/studies";
import { parseHTML } from "linkedom";
import { FIGURES } from "./tables.js";

/** Okabe and Ito's colours, which stay apart for colour-blind readers. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const LONGEST_TICK = 24;

export interface Drawing {
  svg: string;
  legend: { name: string; colour: string }[];
}

/** A faint dot for each run and a solid one for each setting's mean. Undefined when no run has the measure. */
export function drawChart({ title, x, y, series, only = {} }: Chart, rows: Row[]): Drawing | undefined {
  const shown = rows.filter(
    (row) => row[y] !== null && Object.entries(only).every(([key, value]) => row[key] === value),
  );
  if (shown.length === 0) return undefined;
  const numeric = shown.every((row) => typeof row[x] === "number");
  const points = shown.map((row) => ({
    x: numeric ? row[x] : String(row[x]),
    y: row[y],
    series: series === undefined ? "" : String(row[series]),
  }));
  const places = [...new Set<Cell>(points.map((point) => point.x))];
  const names = [...new Set(points.map((point) => point.series))];
  const colours = names.map((_, n) => COLOURS[n % COLOURS.length]);
  const { heading, isShare } = FIGURES[y];
  const mean = { y: "mean" } as const;

  const svg = Plot.plot({
    document: parseHTML("<html></html>").document,
    ariaLabel: title,
    width: 480,
    height: 290,
    marginLeft: 64,
    marginTop: 28,
    marginBottom: 42,
    style: { fontSize: "12px" },
    x: {
      label: x,
      labelAnchor: "center",
      labelArrow: false,
      tickFormat: (value: Cell) => String(value).slice(0, LONGEST_TICK),
      ...(numeric ? { inset: 16, ticks: places } : { type: "point", domain: places }),
    },
    y: {
      label: heading,
      grid: true,
      nice: true,
      ticks: 6,
      zero: y !== "objective",
      tickFormat: isShare ? ".2~%" : undefined,
    },
    color: { type: "ordinal", domain: names, range: colours },
    marks: [
      Plot.dot(points, { x: "x", y: "y", fill: "series", fillOpacity: 0.3, r: 2.5 }),
      numeric ? Plot.line(points, Plot.groupX(mean, { x: "x", y: "y", stroke: "series" })) : null,
      Plot.dot(points, Plot.groupX(mean, { x: "x", y: "y", fill: "series", r: 4.5 })),
    ],
  });
  const legend = names.map((name, n) => ({
    name: Number.isNaN(Number(name)) ? name : `${series} ${name}`,
    colour: colours[n],
  }));
  return { svg: svg.outerHTML, legend: series === undefined ? [] : legend };
}
