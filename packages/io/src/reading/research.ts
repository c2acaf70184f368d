import { LIMITS } from "@skive/core";
import { checkLimit, extensionOf, fileError } from "../files/input-file.js";
import type { Findings } from "../tables/findings.js";
import { counted } from "../wording/numbers.js";
import { terminalSafe } from "../wording/safe-text.js";

/** The lines of a file that holds only whole numbers. Undefined for any other file. */
export function numberLines(text: string, source: string): number[][] | undefined {
  if (/[^\d\s]/.test(text)) return undefined;
  let values = 0;
  for (const number = /\d+/g; number.test(text); ) checkLimit(source, "values", ++values);
  const lines = text.trim().split(/[\r\n]\s*/, LIMITS.scenarios * 2);
  checkLimit(source, "rows", lines.length);
  return lines.map((line) => line.trim().split(/\s+/).map(Number));
}

/** The number of pieces, the target, then one width on each line. */
export function isPieceList(lines: number[][]): boolean {
  return lines.length > 2 && lines[0][0] === lines.length - 2 && lines.every((line) => line.length === 1);
}

/** The number of instances, then one on each line: m, the target, m widths and m counts. */
export function isInstanceList(lines: number[][], source: string): boolean {
  const fits = lines.length > 1 && lines[0].length === 1 && lines[1].length === 2 * lines[1][0] + 2;
  return fits || (extensionOf(source) === "dat" && lines.some((line) => line.length > 3));
}

export function fromPieceList(lines: number[][]): unknown {
  return maxOutput(
    lines[1][0],
    lines.slice(2).map(([width]) => [width, 1]),
  );
}

export function fromInstanceList(
  [[stated], ...instances]: number[][],
  source: string,
  chosen: number | undefined,
  findings: Findings,
): unknown {
  const held = counted(instances.length, "instance");
  if (stated !== instances.length)
    throw fileError(source, `announces ${stated} and holds ${held}`, "Correct the number.", "line 1");
  const line = instances[(chosen ?? 1) - 1];
  if (!line) {
    const remedy = `Set ${findings.option("instance")} to a whole number from 1 to ${instances.length}.`;
    throw fileError(source, `holds ${held}, and none is number ${chosen}`, remedy);
  }
  if (chosen === undefined && instances.length > 1) {
    findings.notice(
      `${terminalSafe(source)}: this is the first of ${held}. Set ${findings.option("instance")} for another.`,
    );
  }
  const [size, target, ...figures] = line;
  if (figures.length !== 2 * size) {
    throw fileError(
      source,
      `has ${counted(line.length, "number")}, where ${size} widths need ${2 * size + 2}`,
      "Write m, the target, m widths and m counts.",
      `instance ${chosen ?? 1}`,
    );
  }
  return maxOutput(
    target,
    figures.slice(0, size).map((width, n) => [width, figures[size + n]]),
  );
}

function maxOutput(target: number, pieces: [width: number, count: number][]): unknown {
  const stock = new Map<number, number>();
  for (const [width, count] of pieces) stock.set(width, (stock.get(width) ?? 0) + count);
  return {
    version: 1,
    items: Array.from(stock, ([width, available]) => ({ id: String(width), width, available })),
    products: [{ id: String(target), width: target }],
  };
}
