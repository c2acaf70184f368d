import type { Analysis, Interval, Problem, Purchase, TradeOff } from "@skive/core";
import { answerSentence, formatGap, isUncertain, measureOf } from "../wording/answer.js";
import { materialName, materialsOf, nameInMaterial } from "../wording/materials.js";
import {
  counted,
  formatFixed,
  formatMoney,
  formatNumber,
  formatPercent,
  listed,
} from "../wording/numbers.js";
import { byId } from "./drawing.js";
import { count, headingIn, money } from "./figures.js";
import { materialTable } from "./material-totals.js";
import { type ColumnOf, type Figure, shown, type Table, tabulate } from "./table.js";
import { Page, type TextStyle } from "./text-report.js";

/** One part of an analysis, in words. */
export interface AnalysisSection {
  kind: "uncertainty" | "spread" | "purchases" | "setups" | "joints" | "notes";
  title: string;
  sentences: string[];
  table?: Table;
}

const ENDINGS: Partial<Record<Analysis["stoppedBy"], string>> = {
  "time-limit":
    "Some parts ran out of their share of the time limit. More time may narrow the ranges, and fill in any part that is missing.",
  interrupt: "The analysis was stopped early, so parts are missing.",
  fault: "The analysis ended early, because the solver failed.",
};

const MADE_UP_COSTS =
  "No costs are given, so a plan's cost here is its material, plus a penalty for each unit short that outweighs any material.";

const TRADE_OFFS = {
  setups: {
    title: "Fewer set-ups",
    tried: "The best plan found under each limit on set-ups.",
    atLeast: "The plan already has as few set-ups as it can.",
  },
  joints: {
    title: "Trim against joints",
    tried:
      "The best plan found under each limit on the pieces in a unit. A product that needs more gets the fewest that can make it.",
    atLeast: "Every unit already has as few joints as it can.",
  },
};

/** The analysis for a terminal. */
export function analysisText(problem: Problem, analysis: Analysis, style: TextStyle = {}): string {
  const page = new Page(problem, style);
  page.lead(answerSentence(problem, analysis.plan));
  const materials = analysis.plan.objective === null ? undefined : materialTable(problem, analysis.plan);
  page.section("Materials", materials && shown(materials));
  for (const { title, sentences, table } of analysisSections(problem, analysis))
    page.section(title, ...sentences, table);
  return page.toString();
}

/** The parts that have something to say, in reading order. */
export function analysisSections(problem: Problem, analysis: Analysis): AnalysisSection[] {
  const { plan, stoppedBy } = analysis;
  const notes = plan.causes.map((cause) => cause.message);
  if (plan.status === "feasible" && plan.gap !== null && analysis.purchases)
    notes.push(
      `The plan is proven within ${formatGap(plan.gap)}, so a smaller difference between two plans may be chance.`,
    );
  const sections: AnalysisSection[] = [
    { kind: "uncertainty", title: "What the uncertainty costs", sentences: uncertainty(problem, analysis) },
    spreadSection(problem, analysis),
    purchaseSection(problem, analysis),
    tradeOffSection("setups", problem, analysis),
    tradeOffSection("joints", problem, analysis),
    { kind: "notes", title: "Take note", sentences: notes.concat(ENDINGS[stoppedBy] ?? []) },
  ];
  return sections.filter((section) => section.sentences.length > 0);
}

function uncertainty(problem: Problem, { plan, vss, evpi, averages, foresight }: Analysis): string[] {
  if (plan.goal === "max-output")
    return ["Nothing: the problem has no demand, so it asks only for the most output."];
  if (!isUncertain(problem)) return ["Nothing: demand and yield are fixed."];
  const amount = (value: number): string =>
    measureOf(problem) === "money"
      ? formatMoney(value, problem.currency)
      : formatPercent(value / (plan.objective || 1));
  const range = ({ low, high, exact }: Interval): string =>
    exact ? "exact" : `from ${amount(low)} to ${amount(high)}`;

  const sentences = measureOf(problem) === "material" ? [MADE_UP_COSTS] : [];
  if (averages && vss !== null) {
    const made = listed(
      averages.made.map(
        (units, k) => `${formatNumber(units)} of ${nameInMaterial(problem.products[k], problem)}`,
      ),
      3,
    );
    const change = vss < 0 ? `${amount(-vss)} less` : `${amount(vss)} more`;
    sentences.push(
      `Planning on averages would make ${made}, and cost ${change} (VSS; ${range(averages.vss)}).`,
    );
    if (averages.faults.length > 0)
      sentences.push(`That plan breaks the rules. ${averages.faults.join(" ")}`);
  }
  if (foresight && evpi !== null) {
    const { confidence, outcomes } = foresight;
    const basis = confidence
      ? `at ${formatPercent(confidence)} confidence, on ${outcomes} sampled outcomes`
      : `over all ${counted(outcomes, "outcome")}`;
    sentences.push(
      `Knowing demand and yield beforehand would save ${amount(evpi)} (EVPI; ${range(foresight.evpi)}, ${basis}). No forecast is worth more.`,
    );
  }
  return sentences;
}

function spreadSection(problem: Problem, { spread }: Analysis): AnalysisSection {
  const section = { kind: "spread", title: "How the cost may turn out" } as const;
  if (!spread || !isUncertain(problem) || measureOf(problem) !== "money")
    return { ...section, sentences: [] };
  const { currency } = problem;
  const basis = `${formatNumber(spread.outcomes)} ${spread.exact ? "scenarios" : "sampled outcomes"}`;
  const table = tabulate(section.title, spread.quantiles, [
    { heading: "With a chance of", numeric: true, cell: ({ level }) => formatPercent(level) },
    { heading: headingIn("it costs at most", currency), numeric: true, cell: ({ cost }) => money(cost) },
  ]);
  return {
    ...section,
    sentences: [
      `Over ${basis}, the standard deviation is ${formatMoney(spread.sd, currency)}, and the worst ${formatPercent(1 - spread.level, 3)} cost ${formatMoney(spread.cvar, currency)} on average (CVaR).`,
    ],
    table: shown(table),
  };
}

function purchaseSection(problem: Problem, { plan, purchases, stockPrices }: Analysis): AnalysisSection {
  const section = { kind: "purchases", title: "What is worth buying" } as const;
  if (!purchases) return { ...section, sentences: [] };
  const measure = measureOf(problem);
  const itemOf = byId(problem.items);
  const margins = stockPrices
    .slice(0, 3)
    .map(({ item, gain }) => `${formatNumber(gain)} for ${nameInMaterial(itemOf(item), problem)}`);
  const estimate =
    margins.length > 0 && measure === "money"
      ? [`By the LP's estimate, one more piece is worth this much above its cost: ${listed(margins)}.`]
      : [];
  if (purchases.length === 0)
    return { ...section, sentences: ["More of the likeliest items gave no better plan.", ...estimate] };
  const figure = (heading: string, of: (purchase: Purchase) => number): ColumnOf<Purchase> => ({
    heading,
    numeric: true,
    cell: (purchase) => (measure === "money" ? money : count)(of(purchase)),
  });
  const table = tabulate(section.title, purchases, [
    { heading: "Item", cell: ({ item }) => item },
    materialsOf(problem).length > 0 && {
      heading: "Material",
      cell: ({ item }) => materialName(itemOf(item)),
    },
    { heading: "More pieces", numeric: true, cell: ({ pieces }) => count(pieces) },
    measure === "material" && {
      heading: "Saving",
      numeric: true,
      cell: ({ gain }) => formatPercent(gain / (plan.objective || 1)),
    },
    measure !== "material" && figure(measure === "money" ? "Saving" : "More output", ({ gain }) => gain),
    measure !== "material" && figure("Proven", ({ provenGain }) => provenGain),
    measure === "money" && figure("Cost now", ({ item }) => itemOf(item).cost ?? 0),
    measure === "money" && figure("Pay up to", ({ price }) => price ?? 0),
  ]);
  const prices = {
    money: " The saving is at today's cost, and the last two columns are for one piece.",
    material: " The saving is a share of the plan's material and its penalty for units short.",
    output: "",
  }[measure];
  return {
    ...section,
    sentences: [...estimate, `Each line is a purchase on its own, best first.${prices}`],
    table: shown(table),
  };
}

function tradeOffSection(kind: "setups" | "joints", problem: Problem, analysis: Analysis): AnalysisSection {
  const { title, tried, atLeast } = TRADE_OFFS[kind];
  const points = analysis[kind];
  if (points.length === 0) return { kind, title, sentences: [] };
  const measure = measureOf(problem);
  const figure = (
    heading: string,
    of: (point: TradeOff, objective: number) => Figure,
  ): ColumnOf<TradeOff> => ({
    heading,
    numeric: true,
    cell: (point) => (point.objective === null ? "-" : of(point, point.objective)),
  });
  const perUnit = (total: number, units: number): string => formatFixed(units && total / units, 2);
  const worth = measure === "money" ? money : count;
  const table = tabulate(title, points, [
    { heading: "At most", numeric: true, cell: ({ limit }) => (limit === null ? "as now" : count(limit)) },
    kind === "setups" && figure("Set-ups", ({ setups }) => count(setups)),
    figure("Units", ({ units }) => count(units)),
    kind === "joints" && figure("Joints a unit", ({ joints, units }) => perUnit(joints, units)),
    figure(headingIn("Trim a unit", problem.unit), ({ trim, units }) => perUnit(trim, units)),
    measure !== "material" &&
      figure(measure === "money" ? headingIn("Cost", problem.currency) : "Output", (_, objective) =>
        worth(objective),
      ),
    { heading: "Proof", cell: proofOf },
  ]);
  return { kind, title, sentences: [points.length === 1 ? atLeast : tried], table: shown(table) };
}

function proofOf({ status, objective, bound }: TradeOff): string {
  if (status !== "feasible")
    return { optimal: "best possible", infeasible: "no plan exists", unknown: "no plan found" }[status];
  return objective && bound !== null ? `within ${formatGap(Math.abs(1 - bound / objective))}` : "none";
}
