import type { OptionName } from "@skive/io";

/** What the page calls each thing that a remedy can name. */
const LABELS: Record<OptionName, string> = {
  name: "Name",
  unit: "Unit of width",
  currency: "Currency",
  measure: "Report in",
  target: "Target width",
  demand: "Demand",
  yield: "Yield",
  productionCost: "Each unit made",
  setupCost: "Each set-up",
  setupCostPerItem: "Each item in a set-up",
  jointCost: "Each joint",
  surplusCost: "Each unit over",
  shortageCost: "Each unit short",
  jointLoss: "Width lost at a joint",
  maxPieces: "Most pieces",
  maxWidth: "Widest unit",
  onHand: "In store",
  serviceLevel: "Service level",
  maxSetups: "Most set-ups",
  allowOversize: "Spare pieces",
  cut: "Cutting",
  kerf: "Kerf",
  endLoss: "End loss",
  minSegment: "Shortest segment",
  minLeftover: "Shortest leftover",
  leftoverValue: "Worth of a leftover",
  cutCost: "Each cut",
  cutSetupCost: "Each saw set-up",
  products: "Products",
  history: "Past periods",
  period: "Period",
  sheet: "Sheet",
  ignoreColumn: "Columns to ignore",
  instance: "Instance",
  column: "Columns",
  onlyRows: "Rows",
  decimalMark: "Decimal mark",
};

export function optionLabel(option: OptionName): string {
  return LABELS[option];
}

export const DECIMAL_MARKS = { "": "Work it out", ".": "Point: 1,200.5", ",": "Comma: 1.200,5" };
