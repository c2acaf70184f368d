import type { LinearModel, NamedColumn, NamedRow } from "@skive/search/internal";

/** Free MPS, which keeps long names and every digit. It takes the same models as `lpText`. */
export function mpsText({ columns, rows }: LinearModel, comments: readonly string[]): string {
  const entries = columns.map(({ name, cost }) => [` ${name} objective ${cost}`]);
  for (const row of rows)
    for (const [n, j] of row.columns.entries())
      entries[j].push(` ${columns[j].name} ${row.name} ${row.values[n]}`);
  const entriesOf = (integer: boolean): string[] =>
    entries.filter((_, j) => Boolean(columns[j].integer) === integer).flat();

  return [
    ...comments.map((line) => `* ${line}`),
    // COIN-OR's reader takes a file for fixed MPS unless it sees this word.
    "NAME skive FREE",
    "ROWS",
    " N objective",
    ...rows.map((row) => ` ${sense(row)} ${row.name}`),
    "COLUMNS",
    " integers_begin 'MARKER' 'INTORG'",
    ...entriesOf(true),
    " integers_end 'MARKER' 'INTEND'",
    ...entriesOf(false),
    "RHS",
    ...rows.map(({ name, lower, upper }) => ` rhs ${name} ${lower === -Infinity ? upper : lower}`),
    "BOUNDS",
    ...columns.flatMap(bounds),
    "ENDATA\n",
  ].join("\n");
}

function sense({ lower, upper }: NamedRow): string {
  if (lower === upper) return "E";
  return lower === -Infinity ? "L" : "G";
}

function bounds({ name, lower, upper }: NamedColumn): string[] {
  if (lower === upper) return [` FX bound ${name} ${lower}`];
  return [
    ...(lower === 0 ? [] : [` LO bound ${name} ${lower}`]),
    ...(upper === Infinity ? [] : [` UP bound ${name} ${upper}`]),
  ];
}
