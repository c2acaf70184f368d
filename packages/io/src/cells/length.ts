import { type Cell, CellFault, LONGEST_FIGURE, plainFigures } from "./cell.js";
import { readNumeral, type Settle } from "./numeral.js";
import { FOOT, INCH, type Unit, unitNamed } from "./units.js";

/** A width as it was written, before all widths are brought to one unit. */
export interface Length {
  amount: number;
  unit?: Unit;
}

const FEET_AND_INCHES = /^(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?(\d[\d .,/-]*?) ?(?:"|''|in\.?|inch|inches)?$/i;
const AMOUNT_AND_UNIT = /^(.*\d) ?([\p{L}"']+\.?)$/u;
const FRACTION = /^(?:(\d+)(?: ?- ?| ))?(\d+)\/(\d+)$/;

/** Reads `1200`, `1.2 m`, `12 3/16"` and `4' 6"`. */
export function readLength(cell: Cell, settle: Settle): Length {
  if (typeof cell === "number") return { amount: cell };
  const length = cell.length > LONGEST_FIGURE ? undefined : parse(plainFigures(cell), settle);
  if (length) return length;
  throw new CellFault("is not a width", `Write a number, such as 1200, 1.2 m, 12 3/16" or 4' 6".`);
}

function parse(text: string, settle: Settle): Length | undefined {
  const bare = readAmount(text, settle);
  if (bare !== undefined) return { amount: bare };

  const [, feet, rest] = FEET_AND_INCHES.exec(text) ?? [];
  const inches = feet === undefined ? undefined : readAmount(rest, settle);
  if (inches !== undefined && inches < 12) return { amount: Number(feet) * 12 + inches, unit: INCH };

  const [, figure, name] = AMOUNT_AND_UNIT.exec(text) ?? [];
  const amount = figure === undefined ? undefined : readAmount(figure, settle);
  if (amount === undefined) return undefined;
  const unit = unitNamed(name);
  if (unit) return { amount, unit };
  throw new CellFault(
    "has a unit that is not known",
    `Use mm, cm, m, ${INCH.symbol}, ${FOOT.symbol}, yd, g, kg, oz or lb, or leave the unit out.`,
  );
}

function readAmount(text: string, settle: Settle): number | undefined {
  const [, whole = 0, above, below] = FRACTION.exec(text) ?? [];
  if (above === undefined) return readNumeral(text, settle);
  // 1200/3 is more likely a width and a count than a fraction.
  return Number(above) < Number(below) ? Number(whole) + Number(above) / Number(below) : undefined;
}
