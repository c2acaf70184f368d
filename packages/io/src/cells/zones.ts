import { type Cell, CellFault, LONGEST_FIGURE, plainFigures } from "./cell.js";
import { type Length, readLength } from "./length.js";
import type { Settle } from "./numeral.js";

export type Zone = [from: Length, to: Length];

const BETWEEN_ZONES = /[;|\n]|, /;
const BETWEEN_ENDS = /[-—~…]|\.{2,3}| (?:to|bis|à|a) /gi;

const NOT_ZONES = new CellFault(
  "is not a list of zones",
  "Give where each starts and ends, from the start of the unit, such as 0-300; 4100-4700.",
);

/** Reads `0-300; 4100-4700`, `4,1–4,7 m` and `1'-6" to 2'`. */
export function readZones(cell: Cell, settle: Settle): Zone[] {
  return zoneTexts(String(cell)).flatMap((text) => {
    const zone = readZone(text, settle);
    if (zone) return [zone];
    const zones = text.split(",").map((part) => readZone(part, settle));
    if (zones.every((each) => each !== undefined)) return zones;
    throw NOT_ZONES;
  });
}

export function zoneTexts(cell: string): string[] {
  return cell.split(BETWEEN_ZONES).map(plainFigures).filter(Boolean);
}

export function saysNoZones(cell: Cell): boolean {
  return /^([-–—]+|n\/a|none|no|keine|aucune|ninguna)$/i.test(String(cell));
}

export function looksLikeZones(text: string): boolean {
  try {
    return readZones(text, (_, readings) => readings["."]).length > 0;
  } catch (fault) {
    if (fault instanceof CellFault) return false;
    throw fault;
  }
}

/** A dash may also stand inside a width, as in 1'-6" and 2-1/2, so each is tried. */
function readZone(text: string, settle: Settle): Zone | undefined {
  if (text.length > LONGEST_FIGURE) return undefined;
  const splits = Array.from(text.matchAll(BETWEEN_ENDS), ({ index, 0: mark }) =>
    [text.slice(0, index), text.slice(index + mark.length)].map((end) => end.trim()),
  ).filter((ends) => ends.every(isLength));
  if (splits.length === 0) return undefined;
  if (splits.length > 1)
    throw new CellFault("can be read in two ways", 'Write "to" between the ends of a zone.');
  const [from, to] = splits[0].map((end) => readLength(end, settle));
  if (!from.unit && from.amount !== 0 && /(?:'|ft|feet|foot)\D*\d/i.test(splits[0][1]))
    throw new CellFault("has a zone that could start in feet or in inches", "Give each end its unit.");
  return [
    { unit: to.unit, ...from },
    { unit: from.unit, ...to },
  ];
}

function isLength(text: string): boolean {
  try {
    return /^[\d.,]/.test(text) && readLength(text, (_, readings) => readings["."]).amount >= 0;
  } catch (fault) {
    if (fault instanceof CellFault) return false;
    throw fault;
  }
}
