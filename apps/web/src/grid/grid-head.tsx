// biome-ignore-all lint/a11y/useSemanticElements: a <table> cannot place just the rows that are in view
// biome-ignore-all lint/a11y/useFocusableInteractive: in a table, unlike a grid, only the inputs take the focus
import type { ReactNode } from "react";
import type { Column } from "./column.js";

export function GridHead({ columns, hasRemove }: { columns: Column[]; hasRemove: boolean }): ReactNode {
  return (
    <div role="row" className="grid-head" aria-rowindex={1}>
      {columns.map(({ key, heading, unit, kind, onRename }, index) => (
        <div role="columnheader" key={key} className={kind}>
          <span className={onRename && "unseen"}>
            {heading} {unit && <small>({unit})</small>}
          </span>
          {onRename && (
            <input
              aria-label={`Heading of column ${index + 1}`}
              placeholder="Heading"
              value={heading}
              onChange={(event) => onRename(event.target.value)}
            />
          )}
        </div>
      ))}
      {hasRemove && (
        <div role="columnheader">
          <span className="unseen">Remove</span>
        </div>
      )}
    </div>
  );
}
