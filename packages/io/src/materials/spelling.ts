import { CellFault, folded, plainFigures } from "../cells/cell.js";
import { type Length, readLength } from "../cells/length.js";
import type { Unit } from "../cells/units.js";

const SPELLINGS: Record<string, string> = { aluminum: "aluminium", alu: "aluminium", gray: "grey" };

const SUBSTANCES = `steel stainless alumini?um alu brass copper bronze titanium iron pvc hdpe ldpe ptfe acrylic nylon
  oak pine fir spruce cedar maple walnut birch beech larch teak cherry poplar mdf plywood kraft testliner fluting
  stahl edelstahl messing kupfer eiche kiefer fichte buche larche tanne acier inox laiton cuivre chene sapin hetre
  acero aluminio laton cobre roble pino abeto haya`;
const DESIGNATIONS = [
  /s ?(?:235|275|355|420|460)(?: ?[jkmn][r0-2l]?h?)?|b ?500 ?[abc]?|1\.4\d{3}|(?:ss|aisi) ?\d{3}l?|3(?:04|16)l|[5-7]0\d\d-?t\d+/,
  /(?:ipe|ipn|he[abm]|up[en]|unp|[rsc]hs|pfc|dn|sch) ?\d+(?:[.,]\d+)?(?: ?x ?\d+(?:[.,]\d+)?)*/,
  /(?:(?:flat|round|square|hex) bar|(?:flach|rund|vierkant|winkel)stahl)(?: \d+(?:[.,]\d+)?(?: ?x ?\d+(?:[.,]\d+)?)*)?/,
  /[ø⌀] ?\d+(?:[.,]\d+)?|dia\.? ?\d+|\d+ ?gsm|[wl]?\d+(?:[.,]\d+)?(?: ?x ?\d+(?:[.,]\d+)?)+/,
].map(({ source }) => source);
const MATERIAL_WORD = new RegExp(
  `(?<![\\p{L}\\p{N}])(?:${[...SUBSTANCES.split(/\s+/), ...DESIGNATIONS].join("|")})(?![\\p{L}\\p{N}])`,
  "gu",
);
const LONGEST_SEARCHED = 80;

/** What equal spellings share: `IPE200` and `ipe 200`, `12` and `12.0`, `Ø12` and `1.2 cm`. */
export function materialKey(text: string, unit?: Unit): string {
  const plain = plainFigures(text).replace(/^[Øø⌀∅] ?(?=\d)/, "");
  const size = sizeIn(plain);
  if (size) return String(Number((size.amount * ((size.unit ?? unit)?.size ?? 1)).toPrecision(12)));
  // A space parts only two numbers: "1 1/2" is not "11/2".
  return wordsOf(plain)
    .join(" ")
    .replace(/(?<!\d) | (?!\d)/g, "");
}

/** The same for a material in one cell or in several, in any order. */
export function looseKey(cells: readonly string[]): string {
  return cells.flatMap(wordsOf).sort().join(" ");
}

/** The substances, grades and profiles that a text mentions, or "" for none. */
export function materialMentioned(text: string): string {
  const found = folded(text.slice(0, LONGEST_SEARCHED)).replaceAll("×", "x").match(MATERIAL_WORD);
  return found ? looseKey(found) : "";
}

export function sizeIn(text: string): Length | undefined {
  if (!/^[.,]?\d/.test(text) || /^\d{12}/.test(text)) return undefined;
  try {
    return readLength(text, (_, readings) => Math.min(readings["."], readings[","]));
  } catch (fault) {
    if (fault instanceof CellFault) return undefined;
    throw fault;
  }
}

/** Signs that grade a thing stay: "A+" and "A-" are not "A". */
function wordsOf(text: string): string[] {
  const plain = folded(text)
    .replace(/(?<=\d ?)[×*]/g, "x")
    .replace(/(?<=\d) ?mm\b/g, "");
  const words = plain.match(/\d+(?:[.,]\d+)?|\p{L}+|(?<=\d)\/(?=\d)|(?<=\S)-$|[*\p{S}]/gu) ?? [];
  return words.map((word) => {
    if (/^\d+[.,]/.test(word)) return word.replace(",", ".").replace(/\.?0*$/, "");
    return Object.hasOwn(SPELLINGS, word) ? SPELLINGS[word] : word;
  });
}
