// biome-ignore-all lint/suspicious/noArrayIndexKey: the rows are plain text, and two may be alike
// biome-ignore-all lint/a11y/noNoninteractiveTabindex: a table that scrolls must be within the keyboard's reach
import type { Table } from "@skive/io";
import type { ReactNode } from "react";
import { useFirstFew } from "./first-few.js";

export function DataTable({
  table: { title, columns, rows },
  few = 8,
}: {
  table: Table;
  few?: number;
}): ReactNode {
  const [shown, showAll] = useFirstFew(rows, few);
  const classOf = (column: number): string | undefined => (columns[column].numeric ? "numeric" : undefined);
  if (rows.length === 0) return <p className="hint">None.</p>;
  return (
    <div>
      <div className="data-table" tabIndex={0}>
        <table aria-label={title}>
          <thead>
            <tr>
              {columns.map(({ heading }, column) => (
                <th key={column} scope="col" className={classOf(column)}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, column) => (
                  <td key={column} className={classOf(column)}>
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {showAll}
    </div>
  );
}
