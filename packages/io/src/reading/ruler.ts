import { fromMillionths, toMillionths } from "@skive/core";
import type { Cell } from "../cells/cell.js";
import type { Length } from "../cells/length.js";
import { convert, FOOT, INCH, roundedLength, type Unit, unitNamed, withoutNoise } from "../cells/units.js";
import type { Findings } from "../tables/findings.js";
import type { Place } from "../tables/table.js";
import { counted, listed } from "../wording/numbers.js";
import { quoted } from "../wording/safe-text.js";

/** The widths of one column, or one setting. */
export interface Scale {
  name: string;
  /** From the heading. */
  unit?: Unit;
  mayRound?: boolean;
  /** Nothing would show that a bare number took the wrong unit, so it takes one only if no other is in use. */
  needsSoleUnit?: boolean;
  marks: Mark[];
}

export interface Mark extends Length {
  cell: Cell;
  place: () => Place;
  /** Takes the width in the problem's unit, and how it was written if that says more. */
  set: (width: number, text: string | undefined) => void;
}

/**
 * Brings every width to one unit, and returns that unit's name. The stock's scale comes first.
 * `fixed` says that other widths are already in the declared unit, so no other will do.
 */
export function unifyUnits(
  scales: readonly Scale[],
  declared: string | undefined,
  fixed: boolean,
  findings: Findings,
): string | undefined {
  const stated = unitNamed(declared);
  const used = [...new Set(scales.flatMap(unitsOf))];
  if (used.length === 0 || (!stated && (declared !== undefined || fixed))) {
    for (const scale of scales) {
      roundNoise(scale, findings);
      for (const mark of scale.marks) {
        mark.set(withoutNoise(mark.amount), writtenAs(mark, withoutNoise(mark.amount), ""));
        const unit = mark.unit ?? scale.unit;
        if (unit)
          refuse(mark, unit, declared === undefined ? "widths with no unit" : quoted(declared), findings);
      }
    }
    return declared;
  }

  const usual = stated ?? scales[0].unit ?? soleUnit(unitsOf(scales[0])) ?? soleUnit(used);
  const measured = scales.flatMap((scale) => withUnits(scale, stated, usual, used, findings));
  const first = usual ?? used[0];
  const finest = used.filter(({ base }) => base === first.base).sort((a, b) => a.size - b.size)[0];
  const candidates = fixed ? [first] : [usual ?? finest, finest ?? first, unitNamed(first.base) as Unit];
  const holdsAll = (to: Unit): boolean =>
    measured.every(([mark, from]) => isExact(convert(mark.amount, from, to)));
  if (!candidates.some(holdsAll)) for (const scale of scales) roundNoise(scale, findings);
  const common = candidates.find(holdsAll) ?? candidates[0];
  for (const [mark, from] of measured) {
    const width = convert(mark.amount, from, common);
    mark.set(width, writtenAs(mark, width, common.symbol, from === common ? undefined : from));
    if (from.base !== common.base) refuse(mark, from, common.symbol, findings);
  }
  return common === stated ? declared : common.symbol;
}

/** Rounds the widths that have more decimals than a problem can hold, and says so. */
function roundNoise({ name, marks, mayRound }: Scale, findings: Findings): void {
  // A fraction such as 1/3 is no program's noise.
  const noisy = marks.filter(
    ({ amount, cell }) =>
      !isExact(withoutNoise(amount)) && roundedLength(amount) > 0 && !`${cell}`.includes("/"),
  );
  if (!mayRound || noisy.length === 0) return;
  const [{ amount }] = noisy;
  findings.notice(
    `${name}: rounded ${counted(noisy.length, "width")} with over six decimal places, such as ${amount} to ${roundedLength(amount)}.`,
  );
  for (const mark of noisy) {
    mark.amount = roundedLength(mark.amount);
    mark.cell = mark.unit ? `${mark.amount} ${mark.unit.symbol}` : mark.amount;
  }
}

function unitsOf({ unit, marks }: Scale): Unit[] {
  return [...new Set([unit, ...marks.map((mark) => mark.unit)])].filter((found) => found !== undefined);
}

/** Feet beside inches are one notation, whose bare numbers are inches. */
function soleUnit(units: readonly Unit[]): Unit | undefined {
  if (units.length === 2 && units.includes(FOOT) && units.includes(INCH)) return INCH;
  return units.length === 1 ? units[0] : undefined;
}

/** Gives each bare number the unit of its heading, the declared one, or the only one in sight. */
function withUnits(
  scale: Scale,
  stated: Unit | undefined,
  usual: Unit | undefined,
  used: Unit[],
  findings: Findings,
): [Mark, Unit][] {
  const own = unitsOf(scale);
  const given = scale.unit ?? stated;
  const bare = given ?? (own.length > 0 ? soleUnit(own) : scale.needsSoleUnit ? soleUnit(used) : usual);
  if (bare && !given && scale.marks.some((mark) => !mark.unit && mark.amount !== 0))
    findings.notice(`${scale.name}: where no unit is given, ${bare.symbol} is used.`);
  return scale.marks.map((mark) => {
    if (!mark.unit && !bare && mark.amount !== 0) {
      findings.fault(
        mark.place(),
        `has no unit, and other widths are in ${listed(used.map(({ symbol }) => symbol))}`,
        `Add its unit, or set ${findings.option("unit")}.`,
        mark.cell,
      );
    }
    return [mark, mark.unit ?? bare ?? used[0]];
  });
}

function refuse(mark: Mark, from: Unit, to: string, findings: Findings): void {
  findings.fault(
    mark.place(),
    `is in ${from.symbol}, which cannot be converted to ${to}`,
    `Give every width in the same kind of unit, and name it with ${findings.option("unit")} if need be.`,
    mark.cell,
  );
}

function isExact(width: number): boolean {
  return fromMillionths(toMillionths(width)) === width;
}

function writtenAs(
  { cell, unit, amount }: Mark,
  width: number,
  symbol: string,
  other?: Unit,
): string | undefined {
  const figure = typeof cell === "number" ? String(withoutNoise(amount)) : cell;
  const text = other && !unit ? `${figure} ${other.symbol}` : figure;
  return [`${width}`, `${width} ${symbol}`, `${width}${symbol}`].includes(text) ? undefined : text;
}
