import { type ReactNode, useState } from "react";
import { Dialog } from "../controls/dialog.js";
import { pasteTable, TABLE_TITLES, type TableName } from "../files/open.js";

/** Replaces a whole table from the clipboard. */
export function PasteButton({ table }: { table: TableName }): ReactNode {
  const [text, setText] = useState<string>();
  const title = TABLE_TITLES[table].toLowerCase();
  return (
    <>
      <button type="button" className="link" onClick={() => setText("")}>
        Paste {title}…
      </button>
      {text !== undefined && (
        <Dialog
          title={`Paste ${title}`}
          action="Replace the table"
          onSubmit={() => pasteTable(table, text)}
          onClose={() => setText(undefined)}
        >
          <label className="field">
            Rows copied from a spreadsheet, with their headings
            <textarea
              rows={10}
              required
              spellCheck={false}
              value={text}
              onChange={(event) => setText(event.target.value)}
            />
          </label>
        </Dialog>
      )}
    </>
  );
}
