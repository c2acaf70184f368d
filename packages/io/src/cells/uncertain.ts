import { type Distribution, suggest, type Uncertain } from "@skive/core";
import { type Cell, CellFault, nameKey, plainFigures } from "./cell.js";
import { readQuantity, readShare } from "./figures.js";
import { readNumeral, type Settle } from "./numeral.js";

const PARAMETERS: Record<Distribution["type"], string[]> = {
  poisson: ["mean"],
  "negative-binomial": ["mean", "sd"],
  normal: ["mean", "sd"],
  lognormal: ["mean", "sd"],
  beta: ["mean", "sd"],
  uniform: ["min", "max"],
  triangular: ["min", "mode", "max"],
  empirical: ["value", "value", "…"],
};
const TYPES = Object.keys(PARAMETERS) as Distribution["type"][];
const CALL = /^(\p{L}[\p{L} _-]{0,30})\((.*)\)$/u;
const PLUS_MINUS = /±|\+\/?-/;

export function readDemand(cell: Cell, settle: Settle): Uncertain {
  const text = plainFigures(String(cell));
  const [mean, spread, ...more] = text.split(PLUS_MINUS);
  if (spread !== undefined && more.length === 0) {
    const units = readQuantity(mean.trim(), settle);
    const sd = readArgument(spread, settle);
    return { type: "normal", mean: units, sd: spread.endsWith("%") ? tidy(units * sd) : sd };
  }
  return (
    readCall(text, settle) ?? explained(() => readQuantity(cell, settle), "40, 200 ± 30 or poisson(210)")
  );
}

export function readYield(cell: Cell, settle: Settle, inPercent = false): Uncertain {
  const text = plainFigures(String(cell));
  const [mean, spread, ...more] = text.split(PLUS_MINUS).map((part) => part.trim());
  if (spread !== undefined && more.length === 0) {
    // One per cent sign serves both figures: "90 ± 2%", "90% ± 2".
    const share = readShare(mean, settle, inPercent || text.includes("%"));
    const bothInPercent = mean.endsWith("%") || readArgument(mean, settle) > 1;
    const sd = readShare(bothInPercent && !spread.endsWith("%") ? `${spread}%` : spread, settle);
    return { type: "normal", mean: share, sd };
  }
  const law = readCall(text, settle);
  if (!law) return explained(() => readShare(cell, settle, inPercent), "0.9, 90% or 90% ± 2%");
  // A yield is clipped at 1, so normal(90, 2) would quietly mean no loss at all.
  const low = "mean" in law ? law.mean : "min" in law ? law.min : law.values[0];
  if (low > 2) throw new CellFault("is far above 100%", "Write its figures like 0.9 or 90%.");
  return law;
}

function explained(read: () => number, examples: string): number {
  try {
    return read();
  } catch (fault) {
    if (!(fault instanceof CellFault) || fault.message !== "is not a number") throw fault;
    throw new CellFault("is not a number or a distribution", `Write it like ${examples}.`);
  }
}

function readCall(text: string, settle: Settle): Distribution | undefined {
  const [, name, inside] = CALL.exec(text) ?? [];
  if (name === undefined) return undefined;
  const type = TYPES.find((known) => nameKey(known) === nameKey(name));
  if (!type) throw new CellFault("is not a known distribution", suggest(name.trim(), TYPES));
  if (type === "empirical") return readEmpirical(inside, settle);

  const names = PARAMETERS[type];
  // With decimal commas, people part the figures with a semicolon or with a comma and a space.
  const parts = (inside.includes(";") || names.length === 1 ? [";"] : [", ", ","])
    .map((separator) => inside.split(separator))
    .find((split) => split.length === names.length);
  if (!parts) throw new CellFault("has the wrong number of figures", `Write ${type}(${names.join(", ")}).`);
  const figures = names.map((parameter, n) => [parameter, readArgument(parts[n], settle)]);
  return { type, ...Object.fromEntries(figures) };
}

/** `empirical(10, 20)`, or with a weight after each value: `empirical(10: 3, 20: 1)`. */
function readEmpirical(inside: string, settle: Settle): Distribution {
  if (!inside.includes(";") && inside.includes(", ") && /\d,\d/.test(inside))
    throw new CellFault(
      "has commas both inside and between its figures",
      "Part the figures with semicolons.",
    );
  const pairs = inside
    .split(inside.includes(";") ? ";" : ",")
    .map((pair) => pair.split(":").map((part) => readArgument(part, settle)));
  const values = pairs.map(([value]) => value);
  if (pairs.every((pair) => pair.length === 1)) return { type: "empirical", values };
  if (pairs.every((pair) => pair.length === 2))
    return { type: "empirical", values, weights: pairs.map(([, weight]) => weight) };
  throw new CellFault("has weights for only some values", "Write it like empirical(10: 3, 20: 1).");
}

function readArgument(text: string, settle: Settle): number {
  const figure = text.trim();
  const value = readNumeral(figure.replace(/ ?%$/, ""), settle);
  if (value === undefined)
    throw new CellFault("has a figure that is not a number", "Write it like 200 ± 30 or normal(200, 30).");
  return figure.endsWith("%") ? tidy(value / 100) : value;
}

function tidy(value: number): number {
  return Number(value.toPrecision(15));
}

/** The text that `readDemand` and `readYield` read back. */
export function spellUncertain(value: Uncertain, spell: (figure: number) => string): string {
  if (typeof value === "number") return spell(value);
  const figures =
    value.type === "empirical"
      ? value.values.map((figure, n) => spell(figure) + (value.weights ? `: ${spell(value.weights[n])}` : ""))
      : PARAMETERS[value.type].map((name) => spell(Reflect.get(value, name)));
  return `${value.type}(${figures.join(", ")})`;
}
