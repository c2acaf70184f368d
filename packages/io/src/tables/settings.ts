/** Everything about a problem that is not a row of a table: a flag, a row of the settings sheet, or a form field. */
export const SETTINGS = {
  name: { label: "Name", value: "text", help: "a title for the plan" },
  unit: { label: "Unit", value: "unit", help: "the unit of widths that name none, such as mm or in" },
  currency: { label: "Currency", value: "text", help: "shown beside costs, such as EUR" },
  target: { label: "Target width", value: "width", help: "the least width of the one product to make" },
  demand: {
    label: "Demand",
    value: "units",
    help: "units wanted of each product: 40, 200 ± 30, poisson(210)",
  },
  yield: {
    label: "Yield",
    value: "share",
    help: "share of the units made that are good: 0.9, 90%, 90% ± 2%",
  },
  productionCost: { label: "Production cost", value: "cost", help: "cost of each unit made" },
  setupCost: { label: "Set-up cost", value: "cost", help: "cost of each distinct pattern" },
  setupCostPerItem: {
    label: "Set-up cost per item",
    value: "cost",
    help: "added to a set-up for each distinct item in its pattern",
  },
  jointCost: { label: "Joint cost", value: "cost", help: "cost of each joint" },
  surplusCost: { label: "Surplus cost", value: "cost", help: "cost of each good unit above demand" },
  shortageCost: { label: "Shortage cost", value: "cost", help: "cost of each unit of demand not met" },
  jointLoss: { label: "Joint loss", value: "width", help: "width lost at each joint" },
  maxPieces: { label: "Max pieces", value: "count", help: "most pieces in one unit" },
  maxWidth: { label: "Max width", value: "width", help: "widest unit that is accepted" },
  onHand: { label: "On hand", value: "units", help: "good units of each product already in store" },
  serviceLevel: { label: "Service level", value: "share", help: "least chance of meeting demand in full" },
  maxSetups: { label: "Max set-ups", value: "count", help: "most distinct patterns in the plan" },
  allowOversize: {
    label: "Allow oversize",
    value: "yes|no",
    help: "let a unit have a spare piece, to save a set-up",
  },
  cut: { label: "Cut", value: "yes|no", help: "cut the stock into segments, to make exact widths" },
  kerf: { label: "Kerf", value: "width", help: "width lost at each cut" },
  endLoss: { label: "End loss", value: "width", help: "width lost from every piece of stock that is used" },
  minSegment: { label: "Min segment", value: "width", help: "shortest segment in a unit that has a joint" },
  minLeftover: { label: "Min leftover", value: "width", help: "a remainder this long goes back to stock" },
  leftoverValue: {
    label: "Leftover value",
    value: "share",
    help: "share of its cost that such a remainder is credited",
  },
  cutCost: { label: "Cut cost", value: "cost", help: "cost of each cut" },
  cutSetupCost: {
    label: "Cut set-up cost",
    value: "cost",
    help: "cost of each distinct way of cutting an item",
  },
  measure: {
    label: "Measure",
    value: "money|material",
    help: "whether reports speak of costs or of width used",
  },
} as const satisfies Record<string, { label: string; value: string; help: string }>;

export type SettingKey = keyof typeof SETTINGS;

/** Settings as the user typed them. */
export type Settings = Partial<Record<SettingKey, string>>;

/** Any of these turns cutting on, as `cut` does. */
export const CUTTING_SETTINGS: readonly SettingKey[] = [
  "kerf",
  "endLoss",
  "minSegment",
  "minLeftover",
  "leftoverValue",
  "cutCost",
  "cutSetupCost",
];
