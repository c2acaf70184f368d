// biome-ignore-all lint/a11y/useSemanticElements: a <table> cannot place just the rows that are in view
import type { InputIssue } from "@skive/core";
import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { reveal } from "../controls/reveal.js";
import { seek, useWork } from "../work/work.js";
import type { Cell } from "./column.js";
import { GridHead } from "./grid-head.js";
import type { GridProps } from "./grid-props.js";
import { GridRow } from "./grid-row.js";
import type { Row } from "./rows.js";

const ROW_HEIGHT = 37;
const ROW_STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Enter: 1, PageUp: -8, PageDown: 8 };
const NO_ROW: Row = {};

/** An editable table that draws only the rows in view. Tab moves along a row, and the arrows between rows. */
export function Grid(props: GridProps): ReactNode {
  const { label, table, columns, rows, firstRow = 0, onRemove } = props;
  const count = onRemove ? rows.length + 1 : rows.length;
  const scroller = useRef<HTMLDivElement>(null);
  const [lastFocused, setLastFocused] = useState(0);
  const [destination, setDestination] = useState<Cell>();
  const current = Math.min(destination?.row ?? lastFocused, count - 1);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    // The current row stays, so that scrolling never drops the focus.
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), current])].sort((a, b) => a - b),
  });

  const allIssues = useWork((work) => work.check.issues);
  const issues = useMemo(() => byRow(allIssues, table, firstRow), [allIssues, table, firstRow]);
  const editable = columns.filter((column) => !column.show);

  const sought = useWork((work) => work.sought);
  useEffect(() => {
    if (sought?.[0] !== table) return;
    const key = String(sought[2] ?? (onRemove && editable[0].key));
    if (!editable.some((column) => column.key === key)) return;
    reveal(scroller.current);
    setDestination({ row: Math.max(0, Number(sought[1] ?? 0) - firstRow), key });
    seek(undefined);
  });
  useEffect(() => {
    if (!destination) return;
    const row = scroller.current?.querySelector(`[data-index="${current}"]`);
    const input = row?.querySelector<HTMLInputElement>(`[name="${CSS.escape(destination.key)}"]`);
    if (!input) return;
    input.focus();
    input.select();
    row?.scrollIntoView({ block: "nearest" });
    setDestination(undefined);
  });

  const moveByKey = (event: KeyboardEvent, { row, key }: Cell): void => {
    const jump = event.ctrlKey && { Home: -count, End: count }[event.key];
    const step = jump || ROW_STEPS[event.key];
    if (!step || event.nativeEvent.isComposing) return;
    event.preventDefault();
    setDestination({ row: Math.max(0, Math.min(count - 1, row + step)), key });
  };

  const widths = columns.map(({ width = 4.25 }) => width);
  const layout = {
    "--columns": widths.map((width) => `minmax(0, ${width}fr)`).join(" ") + (onRemove ? " 2rem" : ""),
    "--least-width": `${widths.reduce((sum, width) => sum + width, onRemove ? 2 : 0)}rem`,
  } as CSSProperties;
  return (
    <div className="grid" ref={scroller} style={layout}>
      <div role="table" aria-label={label} aria-rowcount={count + 1}>
        <GridHead columns={columns} hasRemove={onRemove !== undefined} />
        <div role="rowgroup" className="grid-body" style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ index, start }) => (
            <GridRow
              key={index}
              grid={props}
              index={index}
              row={rows[index] ?? NO_ROW}
              top={start}
              isCurrent={index === current}
              issues={issues.get(index) ?? []}
              measure={virtualizer.measureElement}
              onFocus={() => setLastFocused(index)}
              onKeyDown={moveByKey}
            />
          ))}
        </div>
      </div>
    </div>
  );
}

function byRow(issues: InputIssue[], table: string, firstRow: number): Map<number, InputIssue[]> {
  const rows = new Map<number, InputIssue[]>();
  for (const issue of issues) {
    if (issue.path[0] !== table || issue.path.length < 3) continue;
    const row = Number(issue.path[1]) - firstRow;
    rows.set(row, [...(rows.get(row) ?? []), issue]);
  }
  return rows;
}
