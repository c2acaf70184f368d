import type { Item, Problem, Product } from "@skive/core";
import { materialsOf } from "../wording/materials.js";
import { carriedColumns } from "./carried-columns.js";
import { count, headingIn, width } from "./figures.js";
import { type SegmentFlow, segmentEnds, stretchesOf } from "./segment-flow.js";
import { type ColumnOf, type Figure, type FigureTable, tabulate } from "./table.js";
import { byWidth, describeSources, describeZones } from "./work-lists.js";

/** One row for each width of each set-up and each place that it goes. Every row is whole, so it can be filtered. */
export function sawTable(problem: Problem, { bars, hasJoints, markOf }: SegmentFlow): FigureTable {
  const rows = bars.flatMap((bar) => {
    const deliveries = byWidth(bar.deliveries);
    return stretchesOf(bar.segments).flatMap(({ width: length, count: each }) =>
      (deliveries.get(length) ?? []).map((delivery) => ({ ...delivery, each })),
    );
  });
  type Row = (typeof rows)[number];
  const [counts, widths] = figureColumns<Row>(problem);
  const ofItem = ownColumns<Row>(problem, problem.items, ({ from }) => from.item);
  const ofProduct = carriedColumns(problem.products, problem).map(({ heading, cell }) => ({
    heading: ofItem.some((column) => column.heading === heading) ? `${heading} (product)` : heading,
    cell: ({ to }: Row) => cell(to.product),
  }));
  return tabulate<Row>("Saw list", rows, [
    { heading: "Set-up", cell: ({ from }) => from.name },
    counts("Repeat", ({ from }) => from.repeat),
    { heading: "Item", cell: ({ from }) => from.item.id },
    widths("Item width", ({ from }) => from.item.width),
    hasJoints && { heading: "Mark", cell: (row) => markOf(row.from.item, row.width) },
    widths("Segment", (row) => row.width),
    counts("From each bar", ({ each }) => each),
    counts("Segments", (row) => row.count),
    { heading: "Product", cell: ({ to }) => to.product.id },
    hasJoints && { heading: "For set-up", cell: ({ to }) => to.name },
    widths("Remainder", ({ from }) => from.remainder),
    {
      heading: "Remainder is",
      cell: ({ from }) => (from.remainder === 0 ? "" : from.isLeftover ? "kept" : "scrap"),
    },
    ...ofItem,
    ...ofProduct,
  ]);
}

/** One row for each segment of each unit that has joints, in order from its start. */
export function joiningTable(problem: Problem, { units, markOf }: SegmentFlow): FigureTable {
  const rows = units
    .filter(({ name }) => name !== "")
    .flatMap((unit) => {
      const ends = segmentEnds(unit, problem).slice(0, -1);
      const deliveries = byWidth(unit.deliveries);
      const zones = describeZones(unit.product, problem);
      return unit.segments.map((length, n) => {
        const sources = describeSources(deliveries.get(length) ?? []);
        deliveries.delete(length);
        return { unit, n, length, joint: ends.at(n), sources, zones };
      });
    });
  type Row = (typeof rows)[number];
  const [counts, widths] = figureColumns<Row>(problem);
  return tabulate<Row>("Joining list", rows, [
    { heading: "Set-up", cell: ({ unit }) => unit.name },
    counts("Repeat", ({ unit }) => unit.repeat),
    { heading: "Product", cell: ({ unit }) => unit.product.id },
    counts("Place", ({ n }) => n + 1),
    { heading: "Mark", cell: ({ unit, length }) => markOf(unit.product, length) },
    widths("Segment", ({ length }) => length),
    widths("Joint at", ({ joint }) => joint),
    { heading: "Comes from", cell: ({ sources }) => sources },
    rows.some(({ zones }) => zones) && {
      heading: headingIn("No-joint zones", problem.unit),
      cell: ({ zones }) => zones,
    },
    ...ownColumns<Row>(problem, problem.products, ({ unit }) => unit.product),
  ]);
}

type ColumnMaker<Row> = (heading: string, of: (row: Row) => number | undefined) => ColumnOf<Row>;

function figureColumns<Row>(problem: Problem): [counts: ColumnMaker<Row>, widths: ColumnMaker<Row>] {
  return [
    (heading, of) => ({ heading, numeric: true, cell: (row) => count(of(row) ?? 0) }),
    (heading, of) => ({
      heading: headingIn(heading, problem.unit),
      numeric: true,
      cell(row: Row): Figure {
        const value = of(row);
        return value === undefined ? "" : width(value, problem);
      },
    }),
  ];
}

/** The material and the carried columns. They come last, so that the others stand in the same places for every job. */
function ownColumns<Row>(
  problem: Problem,
  owners: readonly (Item | Product)[],
  ownerOf: (row: Row) => Item | Product,
): ColumnOf<Row>[] {
  const material = { heading: "Material", cell: (row: Row) => ownerOf(row).material ?? "" };
  return [
    ...(materialsOf(problem).length > 0 ? [material] : []),
    ...carriedColumns(owners, problem).map(({ heading, cell }) => ({
      heading,
      cell: (row: Row) => cell(ownerOf(row)),
    })),
  ];
}

/** Both lists as one table, for a format that holds only one. Columns with the same heading are shared. */
export function stackedTables(tables: FigureTable[]): FigureTable {
  if (tables.length === 1) return tables[0];
  // A carried column may repeat one of our headings, so each is known by how often its heading came before.
  const keys = tables.map(({ columns }) =>
    columns.map(
      ({ heading }, n) => `${columns.slice(0, n).filter((c) => c.heading === heading).length} ${heading}`,
    ),
  );
  const shared = new Map(
    tables.flatMap(({ columns }, t) => columns.map((column, n) => [keys[t][n], column])),
  );
  const rows = tables.flatMap(({ title, rows: own }, t) => {
    const places = [...shared.keys()].map((key) => keys[t].indexOf(key));
    return own.map((row) => [title, ...places.map((place) => row[place] ?? "")]);
  });
  return { title: "Lists", columns: [{ heading: "List" }, ...shared.values()], rows };
}
