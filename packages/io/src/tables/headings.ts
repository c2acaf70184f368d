import { type Cell, folded, LONGEST_FIGURE, nameKey, plainFigures } from "../cells/cell.js";
import { isCountWord, isCurrency } from "../cells/figures.js";
import { unitNamed } from "../cells/units.js";
import { FIELD_NAMES, FILLER_WORDS, type Field, type ListName } from "./fields.js";
import { statedRole } from "./roles.js";

export interface Heading {
  name: string;
  /** What follows the name: the "mm" of "Width (mm)" or "width_mm". */
  note: string;
}

export interface Meaning {
  field: Field;
  /** The lower, the surer. */
  rank: number;
}

const NOT_PER_PIECE =
  /total|gesamt|(?:\/|\b(?:per|pro|par|por|je) )(?! ?(?:pc|piece|unit|each|st|roll|ud|pieza))/;

const MEANINGS = { items: meaningsIn("items"), products: meaningsIn("products") };

function meaningsIn(list: ListName): Map<string, Meaning> {
  const entries = Object.entries(FIELD_NAMES[list]).flatMap(([field, ranks]) =>
    ranks.flatMap((names, rank) =>
      names.split(/\s+/).map((name) => [name, { field: field as Field, rank }] as const),
    ),
  );
  return new Map(entries);
}

export function isNote(word: string): boolean {
  return word === "%" || unitNamed(word) !== undefined || isCurrency(word) || isCountWord(word);
}

export function splitHeading(cell: Cell): Heading {
  const text = plainFigures(String(cell).slice(0, LONGEST_FIGURE)).replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  const [, name, bracketed] = /^(.+?) ?[([](?:in |en )?(.*)[)\]]:?$/.exec(text) ?? [];
  if (name !== undefined) return { name, note: bracketed.trim() };
  const [, start, last] = /^(.+?)(?:[ _](?:in|en))?(?:[ _/,-]+|(?=[%"€$£]))([^ _/,-]+)$/.exec(text) ?? [];
  // In "Price/m" and "Max pieces" the last word is part of the name.
  const isUnit =
    last !== undefined && isNote(last) && !/(?:max\w*\.?|per|pro|par|por|of|no\.?)$/i.test(start);
  return isUnit ? { name: start, note: text.includes("/") ? `/${last}` : last } : { name: text, note: "" };
}

/** The field that a heading stands for in this list, if any. */
export function meaningOf(cell: Cell, list: ListName): Meaning | undefined {
  if (typeof cell === "number" || cell.length > LONGEST_FIGURE || statedRole(cell)) return undefined;
  const known = MEANINGS[list];
  const whole = known.get(nameKey(cell));
  if (whole) return whole;

  const { name, note } = splitHeading(cell);
  // "Width (max)" is "Max width".
  if (/^max/i.test(note)) return known.get(`max${nameKey(name)}`);
  const words = folded(name).split(/[^\p{L}\p{N}]+/u);
  const telling = words.filter((word) => !FILLER_WORDS.has(word));
  const meaning = known.get(nameKey(name)) ?? looseMeaning(known, words, telling);
  const isFor = (...fields: Field[]): boolean => fields.includes(meaning?.field as Field);
  if (isFor("cost", "surplusCost", "shortageCost", "value") && NOT_PER_PIECE.test(folded(note)))
    return undefined;
  // "Quantity (kg)" is not a number of pieces.
  if (isFor("available", "demand", "onHand", "id") && unitNamed(note.replace("/", ""))) return undefined;
  return /total|gesamt/i.test(note) ? undefined : meaning;
}

function looseMeaning(known: Map<string, Meaning>, words: string[], telling: string[]): Meaning | undefined {
  // "Roll no." has only filler, and names the roll.
  const isNumbering = telling.join("") === "" && /^(no|nr|number)$/.test(words.filter(Boolean).at(-1) ?? "");
  if (isNumbering && words.filter(Boolean).length > 1) return { field: "id", rank: 2 };
  const meanings = telling.filter(Boolean).map((word) => known.get(word));
  // "Qty available" says one thing twice.
  const agree = meanings.every((meaning) => meaning?.field === meanings[0]?.field);
  return known.get(telling.join("")) ?? (agree ? meanings[0] : undefined);
}

export function isKnownHeading(cell: Cell): boolean {
  return (meaningOf(cell, "items") ?? meaningOf(cell, "products")) !== undefined;
}
