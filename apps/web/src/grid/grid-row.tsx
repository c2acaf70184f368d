// biome-ignore-all lint/a11y/useSemanticElements: a <table> cannot place just the rows that are in view
// biome-ignore-all lint/a11y/useFocusableInteractive: in a table, unlike a grid, only the inputs take the focus
import type { InputIssue } from "@skive/core";
import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useId } from "react";
import { Fault } from "../controls/fault.js";
import { Icon } from "../controls/icon.js";
import type { Cell } from "./column.js";
import type { GridProps } from "./grid-props.js";
import type { Row } from "./rows.js";

interface GridRowProps {
  grid: GridProps;
  index: number;
  row: Row;
  top: number;
  /** Only the current row is in the tab order, so that Tab does not wade through thousands of cells. */
  isCurrent: boolean;
  issues: InputIssue[];
  measure(element: Element | null): void;
  onFocus(): void;
  onKeyDown(event: KeyboardEvent, cell: Cell): void;
}

export function GridRow(props: GridRowProps): ReactNode {
  const { grid, index, row, top, isCurrent, issues, measure, onFocus, onKeyDown } = props;
  const { columns, onRemove } = grid;
  const id = useId();
  const tabIndex = isCurrent ? 0 : -1;
  const isNew = index === grid.rows.length;
  const faults = columns.map(({ key, show }) =>
    show ? undefined : issues.find(({ path }) => String(path[2]) === key),
  );

  const paste = (event: ClipboardEvent, column: number): void => {
    const text = event.clipboardData.getData("text/plain");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const keys = columns.slice(column).map(({ key }) => key);
    grid.onPaste(index, keys, text);
  };

  return (
    <div
      role="row"
      className="grid-row"
      aria-rowindex={index + 2}
      data-index={index}
      ref={measure}
      style={{ top }}
    >
      {columns.map(({ key, heading, kind, blank, picture, show }, column) =>
        show ? (
          <div role="rowheader" key={key}>
            {show(row, index)}
          </div>
        ) : (
          <div role="cell" key={key} className={kind}>
            {picture?.(row[key] ?? "")}
            <input
              name={key}
              value={row[key] ?? ""}
              title={picture && row[key]}
              placeholder={isNew ? (column === 0 ? "Add…" : undefined) : blank}
              aria-label={`${heading}, row ${index + 1}`}
              aria-invalid={faults[column] && true}
              aria-describedby={faults[column] && `${id}-${key}`}
              autoComplete="off"
              spellCheck={false}
              tabIndex={tabIndex}
              onChange={(event) => grid.onType({ row: index, key }, event.target.value)}
              onFocus={onFocus}
              onKeyDown={(event) => onKeyDown(event, { row: index, key })}
              onPaste={(event) => paste(event, column)}
            />
          </div>
        ),
      )}
      {onRemove && (
        <div role="cell">
          {!isNew && (
            <button
              type="button"
              className="icon-button"
              aria-label={`Remove row ${index + 1}`}
              tabIndex={tabIndex}
              onClick={() => onRemove(index)}
            >
              <Icon name="cross" />
            </button>
          )}
        </div>
      )}
      {faults.some(Boolean) && (
        <div role="cell" className="grid-faults">
          {columns.map(({ key, heading }, column) => (
            <Fault key={key} id={`${id}-${key}`} subject={heading} issue={faults[column]} />
          ))}
        </div>
      )}
    </div>
  );
}
