import type { Item, Problem, Product } from "@skive/core";
import type { FirstStage } from "@skive/search/internal";

const LONGEST_ID = 100;
const PIECES_PER_LINE = 12;

/** Comment lines that say what the model's names stand for. */
export function legend(problem: Problem, { instance, model, setups }: FirstStage): string[] {
  const patternLines = setups.flatMap(({ pattern, runs }) => {
    const number = model.columns[runs[0].column].name.split("_")[1];
    const pieces = pattern.items.map(
      (item, n) => `${pattern.counts[n]} x item ${instance.itemSources[item] + 1}`,
    );
    const lines: string[] = [];
    while (pieces.length > 0)
      lines.push(`pattern ${number}: ${pieces.splice(0, PIECES_PER_LINE).join(", ")}`);
    return lines;
  });
  return [
    "run_J_K is the units of product K made by pattern J, setup_J is 1 when pattern J is used,",
    "made_K is all units of product K, and row stock_I limits item I.",
    ...problem.products.map((product, k) => `product ${k + 1}: ${described(product)}`),
    ...problem.items.map((item, i) => `item ${i + 1}: ${described(item)}`),
    ...patternLines,
  ];
}

function described({ id, width, material }: Item | Product): string {
  return `${quoted(id)}, width ${width}${material === undefined ? "" : `, material ${quoted(material)}`}`;
}

/** A user's text on one short line of printable ASCII, so that it cannot leave its comment or upset a reader. */
export function quoted(text: string): string {
  const ascii = JSON.stringify(text)
    .slice(1, -1)
    .replace(/[^ -~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `"${ascii.length > LONGEST_ID ? `${ascii.slice(0, LONGEST_ID)}...` : ascii}"`;
}
