/** A row of cell text, by column key. */
export type Row = Readonly<Record<string, string | undefined>>;

/** Writes a block of text over the rows, from one cell rightward and down, adding rows as needed. */
export function writeBlock(rows: readonly Row[], top: number, keys: string[], block: string[][]): Row[] {
  const written = [...rows];
  for (const [offset, cells] of block.entries()) {
    const texts = cells.slice(0, keys.length).map((text, column) => [keys[column], text]);
    written[top + offset] = { ...written[top + offset], ...Object.fromEntries(texts) };
  }
  return written;
}

export function isBlank(row: Row): boolean {
  return Object.values(row).every((text) => !text?.trim());
}

export function countFilled(rows: readonly Row[]): number {
  return rows.filter((row) => !isBlank(row)).length;
}
