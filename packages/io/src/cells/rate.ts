import { type Cell, LONGEST_FIGURE } from "./cell.js";
import { type Unit, unitNamed } from "./units.js";

const PER =
  /(?:\/|(?:^|[ _([])(?:per|pro|par|por|je|au|le)[ _]) ?(?:(?:lin(?:e[a]l|ear)?|running|lfd)\.? ?)?(\p{L}+)\.?[)\]]?/iu;
const TRADE_UNITS: Record<string, string> = {
  lf: "ft",
  lm: "m",
  ml: "m",
  lfm: "m",
  lfdm: "m",
  mtr: "m",
  ton: "t",
};

/** A unit, or what the trades call it when they sell by it: "lfm" is a running metre. */
export function tradeUnit(name: string): Unit | undefined {
  const key = name.toLowerCase();
  return unitNamed(Object.hasOwn(TRADE_UNITS, key) ? TRADE_UNITS[key] : name);
}

/** The "m" of "5 €/m" or "Price per metre", and the text without it. */
export function splitRate(cell: Cell): { per: Unit; rest: string } | undefined {
  if (typeof cell === "number" || cell.length > LONGEST_FIGURE) return undefined;
  const [found, name] = PER.exec(cell) ?? /^(met(?:er|re)|kilo)(?=preis)/i.exec(cell) ?? [];
  const per = found === undefined ? undefined : tradeUnit(name);
  return per && { per, rest: cell.replace(found as string, "").trim() };
}
