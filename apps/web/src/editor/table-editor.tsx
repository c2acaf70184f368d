import { answersTo, splitCells } from "@skive/io";
import type { ReactNode } from "react";
import { Answers } from "../controls/answers.js";
import { Fault } from "../controls/fault.js";
import type { TablesDraft } from "../draft/draft.js";
import { carryColumn } from "../draft/extra-cells.js";
import { pasteTable, TABLE_TITLES, type TableName } from "../files/open.js";
import type { Column } from "../grid/column.js";
import { Grid } from "../grid/grid.js";
import { isBlank, type Row, writeBlock } from "../grid/rows.js";
import { changeDraft } from "../work/changes.js";
import { editDraft, useWork } from "../work/work.js";

interface TableEditorProps {
  table: TableName;
  columns: Column[];
  rows: readonly Row[];
  firstRow?: number;
  /** Names a table that only shows more columns of another's rows. */
  extending?: string;
  /** For a table that the draft holds in another shape. */
  toDraft?(rows: Row[]): Partial<TablesDraft>;
}

/** Ties a grid to one of the draft's tables. */
export function TableEditor(props: TableEditorProps): ReactNode {
  const { table, columns, rows, firstRow, extending, toDraft = (rows) => ({ [table]: rows }) } = props;
  const title = TABLE_TITLES[table];
  const issue = useWork((work) =>
    work.check.issues.find(
      ({ path }) => path[0] === table && (path.length < 3 || Number(path[1]) < (firstRow ?? 0)),
    ),
  );

  const paste = (row: number, keys: string[], text: string): void => {
    if (!extending && rows.every(isBlank)) return void pasteTable(table, text);
    const block = splitCells(text);
    const tooWide = block.some((cells) => cells.slice(keys.length).some(Boolean));
    const notices = tooWide ? [`Cells to the right of “${columns.at(-1)?.heading}” were left out.`] : [];
    changeDraft(`Pasted into ${title}.`, toDraft(writeBlock(rows, row, keys, block)), notices);
  };
  const remove = (row: number): void =>
    changeDraft(`Removed row ${row + 1} from ${title}.`, toDraft(rows.toSpliced(row, 1)));

  return (
    <>
      <Grid
        label={extending ?? title}
        table={table}
        columns={columns}
        rows={rows}
        firstRow={firstRow}
        onType={({ row, key }, text) => editDraft(toDraft(writeBlock(rows, row, [key], [[text]])))}
        onPaste={paste}
        onRemove={extending ? undefined : remove}
      />
      {!extending && <Fault subject="This table" issue={issue} />}
      {!extending && issue && (
        <Answers
          answers={answersTo(issue)}
          onAnswer={(answer) =>
            changeDraft(
              `“${answer.column}” no longer parts the stock.`,
              carryColumn(useWork.getState().draft, answer),
            )
          }
        />
      )}
    </>
  );
}
