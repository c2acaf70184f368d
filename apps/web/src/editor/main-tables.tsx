import { counted } from "@skive/io";
import { type ReactNode, useMemo } from "react";
import { type ExtraColumn, extraColumns } from "../draft/extra-cells.js";
import { TABLE_TITLES, type TableName } from "../files/open.js";
import type { Column } from "../grid/column.js";
import { countFilled } from "../grid/rows.js";
import { useWork } from "../work/work.js";
import { DistributionPicture } from "./distribution-picture.js";
import { PasteButton } from "./paste-button.js";
import { TableEditor } from "./table-editor.js";

/** In rem. */
const ROOMY_WIDTH = 5.75;

export function StockTable(): ReactNode {
  const { unit, currency } = useWork((work) => work.draft.settings);
  // With no counts at all, each row is one piece, unless the rows were read as lengths to buy.
  const isBlankUnlimited = useWork(
    ({ draft, check }) =>
      draft.items.some((item) => item.available?.trim()) ||
      check.question?.problem.items.some(({ available }) => available === undefined),
  );
  const columns: Column[] = [
    { key: "id", heading: "Label", kind: "text", width: 4.25 },
    { key: "width", heading: "Width", unit },
    { key: "available", heading: "Pieces", blank: isBlankUnlimited ? "no limit" : "1", width: 3.75 },
    { key: "cost", heading: "Cost each", unit: currency, width: 5 },
  ];
  return <MainTable table="items" columns={columns} />;
}

export function ProductTable(): ReactNode {
  const { unit } = useWork((work) => work.draft.settings);
  const hasHistory = useWork((work) => work.draft.history.length > 0);
  const columns: Column[] = [
    { key: "id", heading: "Name", kind: "text", width: 4.25 },
    { key: "width", heading: "Target width", unit, width: 5.5 },
    {
      key: "demand",
      heading: "Demand",
      width: 8.5,
      blank: hasHistory ? "from past periods" : "as many as possible",
      picture: (text) => <DistributionPicture text={text} of="demand" />,
    },
  ];
  return (
    <MainTable table="products" columns={columns}>
      <p className="hint">
        Demand can be firm, <code>40</code>, or uncertain: <code>200 ± 30</code>, <code>poisson(210)</code>,{" "}
        <code>uniform(150, 250)</code>.
      </p>
    </MainTable>
  );
}

function MainTable(props: {
  table: Exclude<TableName, "history">;
  columns: Column[];
  children?: ReactNode;
}): ReactNode {
  const { table, columns, children } = props;
  const rows = useWork((work) => work.draft[table]);
  const items = useWork((work) => work.draft.items);
  const extras = useMemo(() => {
    const own = extraColumns(rows);
    // Orders need somewhere to say which of the stock's materials they are of.
    const borrowed = extraColumns(items).filter(({ isMaterial }) => isMaterial);
    return own.some(({ isMaterial }) => isMaterial) ? own : [...borrowed, ...own];
  }, [rows, items]);
  return (
    <section className="main-table">
      <header>
        <h3>{TABLE_TITLES[table]}</h3>
        <span className="gist">{counted(countFilled(rows), "row")}</span>
        <PasteButton table={table} />
      </header>
      <TableEditor table={table} columns={withExtras(columns, extras)} rows={rows} />
      {children}
    </section>
  );
}

/** More columns make the table scroll, and then each gets only its least width. So that is raised. */
function withExtras(columns: Column[], extras: ExtraColumn[]): Column[] {
  if (extras.length === 0) return columns;
  return [
    ...columns.map((column) => ({ ...column, width: Math.max(column.width ?? 0, ROOMY_WIDTH) })),
    ...extras.map(({ key, heading }): Column => ({ key, heading, kind: "text", width: ROOMY_WIDTH })),
  ];
}
