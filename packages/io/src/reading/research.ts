import { LIMITS } from "@skive/core";
import { checkLimit, extensionOf, fileError } from "../files/input-file.js";
import type { Findings } from "../tables/findings.js";
import { counted } from "../wording/numbers.js";
import { terminalSafe } from "../wording/safe-text.js";
import type { ReadOptions } from "./read-options.js";
import { checkAnnounced, type ResearchList, researchLists } from "./research-lists.js";

const READINGS: Record<ResearchList["layout"], (target: number) => string> = {
  widths: (target) => `a count of pieces, a target of ${target}, then the widths`,
  counts: (target) => `a count of widths, a target of ${target}, then each width with its count`,
  "or-library": (target) =>
    `an OR-Library instance with a target of ${target}. Its best known value is for bin packing, and is not used`,
};

export function isResearchFile(text: string, source: string): boolean {
  return (instanceLines(text, source) ?? researchLists(text, source)) !== undefined;
}

/** The problem in a file of one of the research formats. Undefined for a text that is to be read as a table. */
export function fromResearchFile(
  text: string,
  source: string,
  options: ReadOptions,
  findings: Findings,
): unknown {
  const lines = instanceLines(text, source);
  if (lines) return fromInstanceLines(lines, source, options.instance, findings);
  const lists = researchLists(text, source);
  if (!lists) return undefined;

  const notice = (sentence: string): void => findings.notice(`${terminalSafe(source)}: ${sentence}.`);
  if (lists[0].isInDoubt && (options.products || options.overrides?.target)) {
    const option = findings.option(options.products ? "products" : "target");
    if (lists[0].name === undefined)
      notice(
        `every line is read as a width. If the first two numbers are a count and a target, leave out ${option}`,
      );
    return undefined;
  }
  const list = chooseInstance(lists, source, options.instance, findings);
  notice(`read as ${READINGS[list.layout](list.target)}`);
  return maxOutput(list);
}

/** The number of instances, then one on each line: m, the target, m widths and m counts. */
function instanceLines(text: string, source: string): number[][] | undefined {
  if (/[^\d\s]/.test(text)) return undefined;
  let values = 0;
  for (const number = /\d+/g; number.test(text); ) checkLimit(source, "values", ++values);
  const texts = text.trim().split(/[\r\n]\s*/, LIMITS.scenarios * 2);
  checkLimit(source, "rows", texts.length);
  const lines = texts.map((line) => line.trim().split(/\s+/).map(Number));
  const fits = lines.length > 1 && lines[0].length === 1 && lines[1].length === 2 * lines[1][0] + 2;
  return fits || (extensionOf(source) === "dat" && lines.some((line) => line.length > 3)) ? lines : undefined;
}

function fromInstanceLines(
  [[stated], ...instances]: number[][],
  source: string,
  chosen: number | undefined,
  findings: Findings,
): unknown {
  checkAnnounced(stated, instances.length, source);
  const line = chooseInstance(instances, source, chosen, findings);
  const [size, target, ...figures] = line;
  if (figures.length !== 2 * size) {
    throw fileError(
      source,
      `has ${counted(line.length, "number")}, where ${size} widths need ${2 * size + 2}`,
      "Write m, the target, m widths and m counts.",
      `instance ${chosen ?? 1}`,
    );
  }
  return maxOutput({ target, pieces: figures.slice(0, size).map((width, n) => [width, figures[size + n]]) });
}

function chooseInstance<T>(
  instances: T[],
  source: string,
  chosen: number | undefined,
  findings: Findings,
): T {
  const held = counted(instances.length, "instance");
  const option = findings.option("instance");
  const instance = instances[(chosen ?? 1) - 1];
  if (!instance) {
    const remedy = `Set ${option} to a whole number from 1 to ${instances.length}.`;
    throw fileError(source, `holds ${held}, and none is number ${chosen}`, remedy);
  }
  if (chosen === undefined && instances.length > 1)
    findings.notice(`${terminalSafe(source)}: this is the first of ${held}. Set ${option} for another.`);
  return instance;
}

function maxOutput({ name, target, pieces }: Pick<ResearchList, "name" | "target" | "pieces">): unknown {
  const stock = new Map<number, number>();
  for (const [width, count] of pieces) stock.set(width, (stock.get(width) ?? 0) + count);
  return {
    version: 1,
    ...(name && { name }),
    items: Array.from(stock, ([width, available]) => ({ id: String(width), width, available })),
    products: [{ id: String(target), width: target }],
  };
}
