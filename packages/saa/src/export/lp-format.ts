import type { LinearModel, NamedColumn, NamedRow } from "@skive/search/internal";

/** Some readers refuse long lines. */
const TERMS_PER_LINE = 4;

/**
 * The CPLEX LP format. Each row must be an equation or have one finite side, and each column a finite lower bound.
 * With `maximise` the costs are negated, so the optimum is minus the model's own.
 */
export function lpText(
  { columns, rows }: LinearModel,
  comments: readonly string[],
  maximise: boolean,
): string {
  const sum = (terms: [column: number, value: number][]): string =>
    inLines(terms.map(([j, value]) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} ${columns[j].name}`));
  const rowText = (row: NamedRow): string => {
    const terms = row.columns.map((j, n): [number, number] => [j, row.values[n]]);
    return ` ${row.name}: ${sum(terms.length > 0 ? terms : [[0, 0]])} ${relation(row)}`;
  };
  const integers = columns.filter((column) => column.integer).map((column) => column.name);
  return [
    ...comments.map((line) => `\\ ${line}`),
    maximise ? "Maximize" : "Minimize",
    ` objective: ${sum(columns.map((column, j) => [j, maximise ? -column.cost : column.cost]))}`,
    "Subject To",
    ...rows.map(rowText),
    "Bounds",
    ...columns.flatMap(bounds),
    "Generals",
    ` ${inLines(integers)}`,
    "End\n",
  ].join("\n");
}

function inLines(terms: string[]): string {
  return terms.map((term, n) => (n === 0 ? "" : n % TERMS_PER_LINE === 0 ? "\n   " : " ") + term).join("");
}

function relation({ lower, upper }: NamedRow): string {
  if (lower === upper) return `= ${lower}`;
  return lower === -Infinity ? `<= ${upper}` : `>= ${lower}`;
}

function bounds({ name, lower, upper }: NamedColumn): string[] {
  if (lower === upper) return [` ${name} = ${lower}`];
  if (upper < Infinity) return [` ${lower} <= ${name} <= ${upper}`];
  return lower === 0 ? [] : [` ${name} >= ${lower}`];
}
