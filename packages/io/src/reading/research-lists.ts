import { checkLimit, fileError } from "../files/input-file.js";
import { counted } from "../wording/numbers.js";

/** One instance, with its widths one to a line. */
export interface ResearchList {
  name?: string;
  target: number;
  pieces: [width: number, count: number][];
  /**
   * "widths" and "counts" begin with their number of lines and the target. "or-library" begins with the target,
   * the number of widths, and the fewest bins known.
   */
  layout: "widths" | "counts" | "or-library";
  /** It could be a plain table with no header, too. */
  isInDoubt: boolean;
}

/** A line's numbers, or its text if it is a name. */
type Line = number[] | string;

const FIGURES = /^\d+(\.\d+)?(\s+\d+(\.\d+)?){0,2}$/;
const NAME = /^['"]?\p{L}[^,;\t|]*$/u;
const LONGEST_LINE = 200;

/** The instances of a BPPLIB or OR-Library file. Undefined for any other text. */
export function researchLists(text: string, source: string): ResearchList[] | undefined {
  const lines = linesOf(text, source);
  if (!lines) return undefined;
  const isAnnounced = sizeOf(lines[0]) === 1 && typeof lines[1] === "string";
  const isOrLibrary = isAnnounced && sizeOf(lines[2]) === 3;
  const lists: ResearchList[] = [];
  for (let start = Number(isAnnounced); start < lines.length; ) {
    let end = start + 1;
    while (end < lines.length && typeof lines[end] !== "string") end++;
    const list = listIn(lines.slice(start, end));
    if (list) lists.push(list);
    else if (!isOrLibrary) return undefined;
    else {
      const remedy =
        "Give its name; then the capacity, the number of widths and the best known; then the widths.";
      throw fileError(
        source,
        "does not hold the widths that it announces",
        remedy,
        `instance ${lists.length + 1}`,
      );
    }
    start = end;
  }
  if (isOrLibrary) checkAnnounced(Number(lines[0][0]), lists.length, source);
  return lists.length > 0 ? lists : undefined;
}

export function checkAnnounced(stated: number, held: number, source: string): void {
  if (stated === held) return;
  const message = `announces ${stated} and holds ${counted(held, "instance")}`;
  throw fileError(source, message, "Correct the number.", "line 1");
}

function linesOf(text: string, source: string): Line[] | undefined {
  if (/[,;|]/.test(text)) return undefined;
  const lines: Line[] = [];
  for (const [found] of text.matchAll(/[^\s\cZ][^\r\n]*/g)) {
    if (found.length > LONGEST_LINE) return undefined;
    const line = found.trim();
    if (FIGURES.test(line)) lines.push(line.split(/\s+/).map(Number));
    else if (NAME.test(line)) lines.push(line.replace(/^['"]|['"]$/g, "").trim());
    else return undefined;
    checkLimit(source, "rows", lines.length);
  }
  return lines;
}

function listIn(block: Line[]): ResearchList | undefined {
  const name = typeof block[0] === "string" ? block[0] : undefined;
  const lines = block.filter((line) => typeof line !== "string");
  const headLines = sizeOf(lines[0]) === 1 ? 2 : 1;
  const head = lines.slice(0, headLines).flat();
  const rows = lines.slice(headLines);
  const columns = sizeOf(rows[0]);
  if (columns === 0 || columns + head.length > 4 || rows.some((row) => row.length !== columns))
    return undefined;

  const isOrLibrary = sizeOf(lines[0]) === 3;
  if (head.length > 2 && !isOrLibrary) return undefined;
  // On one line, some sets give the target first.
  const [size, target] =
    isOrLibrary || (headLines === 1 && head[0] !== rows.length) ? [head[1], head[0]] : head;
  if (size !== rows.length) return undefined;
  const layout = isOrLibrary ? "or-library" : columns === 2 ? "counts" : "widths";
  const isInDoubt = layout === "widths" || (layout === "counts" && headLines === 1);
  // Only the plainest layout may hold a piece wider than its target. In the others that is the mark of a table.
  const isPlainest = layout === "widths" && headLines === 2 && name === undefined;
  if (isInDoubt && !isPlainest && rows.some(([width]) => width > target)) return undefined;
  return { name, target, pieces: rows.map(([width, count = 1]) => [width, count]), layout, isInDoubt };
}

function sizeOf(line: Line | undefined): number {
  return Array.isArray(line) ? line.length : 0;
}
