import { counted } from "@skive/io";
import { type ReactNode, useMemo } from "react";
import { Fold } from "../controls/fold.js";
import { TABLE_TITLES } from "../files/open.js";
import type { Row } from "../grid/rows.js";
import { changeDraft } from "../work/changes.js";
import { editDraft, useWork } from "../work/work.js";
import { PasteButton } from "./paste-button.js";
import { TableEditor } from "./table-editor.js";

/** The scenario table. The draft holds it as lists of cells under a header, and the grid by column number. */
export function PastPeriods(): ReactNode {
  const history = useWork((work) => work.draft.history);
  const [header] = history;
  const rows = useMemo(() => history.slice(1) as unknown as Row[], [history]);
  const cellsOf = (row: Row): string[] =>
    Array.isArray(row) ? row : header.map((_, column) => row[column] ?? "");
  const setHeader = (headings: string[]): void => editDraft({ history: history.with(0, headings) });
  return (
    <Fold
      title={TABLE_TITLES.history}
      gist={header ? counted(rows.length, "period") : "Plan on what really happened"}
    >
      <p className="hint">
        One row for each past period, one column for each product’s demand, and perhaps one for the yield.
        They take the place of the products’ own demand.
      </p>
      {header && (
        <div>
          <TableEditor
            table="history"
            columns={header.map((heading, column) => ({
              key: String(column),
              heading,
              onRename: (text) => setHeader(header.with(column, text)),
            }))}
            rows={rows}
            firstRow={1}
            toDraft={(rows) => ({ history: [header, ...rows.map(cellsOf)] })}
          />
        </div>
      )}
      <div className="actions">
        <PasteButton table="history" />
        {header && (
          <>
            <button type="button" className="link" onClick={() => setHeader([...header, ""])}>
              Add a column
            </button>{" "}
            <button
              type="button"
              className="link"
              onClick={() => changeDraft("Removed the past periods.", { history: [] })}
            >
              Remove them all
            </button>
          </>
        )}
      </div>
    </Fold>
  );
}
