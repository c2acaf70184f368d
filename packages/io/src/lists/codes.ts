import { folded } from "../cells/cell.js";
import { looseKey, materialKey, materialMentioned } from "../materials/spelling.js";
import type { Row } from "../tables/table.js";
import { aspectOf } from "../tables/topics.js";
import type { ListColumn } from "./column.js";
import type { ListSheet } from "./sheet.js";

// What the cells of a column say where its heading says too little.

const ORIGIN_WORD =
  /^(?:off|cuts?|offcuts?|remnants?|drops?|left|overs?|leftovers?|shorts?|ends?|butt|trim|full|new|used|stock|standard|std|whole|uncut|mill|prime|purchased?|bought|return(?:ed)?|parent|lengths?|bars?|pieces?|rolls?|reels?|rest\S*|neu\S*|lager\S*|ganze?|stangen?|abschnitte?|verschnitt|chutes?|neu[fv]e?s?|barres?|entiere?s?|retal(?:es)?|recortes?|sobrantes?|nuev[oa]s?|barras?|enter[oa]s?)$/;
const PLACE =
  /\b(?:aisle|bay|rack|row|shelf|bin|yard|shed|hall|dock|zone|area|floor|warehouse|store|north|south|east|west|front|back|rear|upper|lower|inside|outside|gang|regal|halle|hof|lager|nord|sud|ost|allee|rayon|cour|est|ouest|pasillo|nave|patio|norte|sur|oeste)\b/;
/** `B`, `R4`, `A-01-02` */
const GRID_REFERENCE = /^(?:[a-z]|[a-z]?[- ]?[0-2]?\d[a-z]?|[a-z\d]{1,3}(?:[-/.][a-z\d]{1,2}){2,})$/i;
const SHAPE_LETTER = /^[CHILTUWZ]$/i;
/** `T12` and `C24` are bars and grades as often as they are racks. */
const LETTER_AND_SIZE = /^[a-z][12]\d$/i;
const DATE_OR_LINK = /\d[-/.]\d+[-/.]\d|\d:\d\d|\w\.[a-z]{3}$|:\/\//;
/** `EPDM`, `K70`, `EXT-4040` */
const CODE = /^(?:\p{Lu}{3,5}|(?=.*\d\d)\p{Lu}+[- ]?\d[\p{Lu}\d./-]*)$/u;
const DOCUMENT_NUMBER = /^(?:[psw]o|j|job|h|l|lot|inv|grn)[- ]?\d/i;

/** Says where a piece came from, not what it is: "Offcut", "Full length". */
export function namesOrigin(value: string): boolean {
  const words = folded(value).match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.length > 0 && words.every((word) => ORIGIN_WORD.test(word));
}

/** A "Section" is a profile, or a part of a warehouse or a building. */
export function sectionMeaning(sheet: ListSheet, column: ListColumn): "profile" | "place" | "either" {
  if (!/^sec[ct]ion$/.test(folded(column.heading)) || column.holds((value) => SHAPE_LETTER.test(value)))
    return "profile";
  if (column.holds((value) => PLACE.test(folded(value)))) return "place";
  if (!column.holds(isPlace)) return "profile";
  const isProfileElsewhere = sheet.columns.some(
    (other) => other !== column && aspectOf(other.heading) === "profile",
  );
  return isProfileElsewhere ? "place" : "either";
}

/**
 * A code that comes in several lengths names what a piece is, not the piece. It matters if it parts rows that
 * the known material does not.
 */
export function codesPartStock(sheet: ListSheet, column: ListColumn, width: ListColumn): boolean {
  if (!mayNameKinds(sheet, column)) return false;
  const codeIn = (row: Row): string => materialKey(String(column.cellIn(row)));
  return (
    variesWithin(sheet.rows, codeIn, (row) => String(width.cellIn(row))) &&
    variesWithin(sheet.rows, (row) => `=${materialIn(sheet, row)}`, codeIn)
  );
}

/** "IPE 200" and "HEA 100" in the descriptions of one grade. */
export function mentionsPartStock(sheet: ListSheet, column: ListColumn): boolean {
  const beyondMaterial = (row: Row): string => {
    const known = materialIn(sheet, row).split(" ");
    const words = materialMentioned(String(column.cellIn(row))).split(" ");
    const cut = String(sheet.column("width")?.cellIn(row));
    return words.filter((word) => !known.includes(word) && word !== cut && word !== "x").join(" ");
  };
  return variesWithin(sheet.rows, (row) => `=${materialIn(sheet, row)}`, beyondMaterial);
}

function mayNameKinds(sheet: ListSheet, column: ListColumn): boolean {
  if (column.isAbout("record") || column.holds((value) => namesOrigin(value) || DOCUMENT_NUMBER.test(value)))
    return false;
  if (column.isAbout("article")) return true;
  const isPlaces = column.holds(isPlace) && !column.holds((value) => LETTER_AND_SIZE.test(value));
  if (isPlaces || column.isNumeric || column.isYesOrNo || column.holds((value) => DATE_OR_LINK.test(value)))
    return false;
  // Free text repeats now and then by chance. The name of a kind does so as a rule.
  const repeatsAsARule = 2 * column.values.length <= sheet.rows.length && !column.hasBlanks;
  if (column.isAbout("description")) return repeatsAsARule && !sheet.column("material");
  const isUnknown = column.isAboutNothing && column.role === undefined && !/name|nom/i.test(column.heading);
  return isUnknown && (repeatsAsARule || column.holds((value) => CODE.test(value)));
}

function isPlace(value: string): boolean {
  return GRID_REFERENCE.test(value) || PLACE.test(folded(value));
}

function materialIn(sheet: ListSheet, row: Row): string {
  const columns = sheet.withRole("material", "materialGroup", "exact");
  return looseKey(columns.map((column) => String(column.cellIn(row))));
}

/** Two rows of one group have different values. An empty group or value says nothing. */
function variesWithin(rows: Row[], groupOf: (row: Row) => string, valueIn: (row: Row) => string): boolean {
  const firsts = new Map<string, string>();
  return rows.some((row) => {
    const [group, value] = [groupOf(row), valueIn(row)];
    if (group === "" || value === "") return false;
    if (!firsts.has(group)) firsts.set(group, value);
    return firsts.get(group) !== value;
  });
}
