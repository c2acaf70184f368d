import type { Item, PlanFigures, Problem, Product, Setup } from "@skive/core";
import { byMaterial, materialName, materialsOf } from "../wording/materials.js";
import { formatWidth, labelOf, writtenWidth } from "../wording/widths.js";
import { describeCarried } from "./carried-columns.js";

/** One set-up, ready to draw. Positions are fractions of the plan's widest unit, so all share one scale. */
export interface SetupDrawing {
  /** From 1. */
  number: number;
  /** The name of its material, in a problem that has any. The set-ups of one material stand together. */
  material?: string;
  length: number;
  widthText: string;
  /** `label` is "" when the id only repeats the width. `details` are its carried cells, in one line. */
  pieces: { item: string; label: string; widthText: string; count: number; details?: string }[];
  /** `piece` is an index in `pieces`. Pieces too thin to tell apart are one segment, with their `count`. */
  segments: { piece: number; start: number; length: number; count: number }[];
  /** `target` is where the product's width falls. What lies beyond it is trim. */
  runs: { product: string; repeat: number; trimText: string; target: number }[];
}

const THINNEST_SEGMENT = 0.005;

export function byId<Row extends Item | Product>(rows: readonly Row[]): (id: string) => Row {
  const index = new Map(rows.map((row) => [row.id, row]));
  return (id) => index.get(id) as Row;
}

/** In the order in which every report numbers them: by material, and then as the plan has them. */
export function orderedSetups(problem: Problem, { setups }: PlanFigures): Setup[] {
  const productOf = byId(problem.products);
  return byMaterial(problem, setups, ({ runs }) => productOf(runs[0].product));
}

export function drawSetups(problem: Problem, figures: PlanFigures): SetupDrawing[] {
  const setups = orderedSetups(problem, figures);
  const hasMaterials = materialsOf(problem).length > 0;
  const carried = (row: Item): { details?: string } => {
    const details = describeCarried(row, problem);
    return details === "" ? {} : { details };
  };
  const [itemOf, productOf] = [byId(problem.items), byId(problem.products)];
  const loss = problem.jointLoss ?? 0;
  const scale = setups.reduce((widest, { width }) => Math.max(widest, width), 0) || 1;
  return setups.map(({ pieces, width, runs }, n) => {
    const segments: SetupDrawing["segments"] = [];
    let start = 0;
    for (const [piece, { item, count }] of pieces.entries()) {
      const each = Math.max(0, itemOf(item).width - loss) / scale;
      const together = each < THINNEST_SEGMENT ? count : 1;
      for (let drawn = 0; drawn < count; drawn += together) {
        // Each joint takes its loss from the piece that follows it, so the first piece is whole.
        const length = each * together + (segments.length === 0 ? loss / scale : 0);
        segments.push({ piece, start, length, count: together });
        start += length;
      }
    }
    return {
      number: n + 1,
      ...(hasMaterials && { material: materialName(productOf(runs[0].product)) }),
      length: width / scale,
      widthText: formatWidth(width, problem),
      pieces: pieces.map(({ item, count }) => ({
        item,
        label: labelOf(itemOf(item)),
        widthText: writtenWidth(itemOf(item)),
        count,
        ...carried(itemOf(item)),
      })),
      segments,
      runs: runs.map(({ product, repeat, trim }) => ({
        product,
        repeat,
        trimText: formatWidth(trim, problem),
        target: productOf(product).width / scale,
      })),
    };
  });
}

/** What names a piece: its label and its width, or one of them where a label such as R197 says both. */
export function pieceNames({ label, widthText }: SetupDrawing["pieces"][number]): string[] {
  if (label === "") return [widthText];
  return label.match(/\d+(?:[.,]\d+)?/)?.[0] === widthText ? [label] : [label, widthText];
}

/** "4 × Oak (197)", or "Oak (197)" for one piece. */
export function describePiece(piece: SetupDrawing["pieces"][number]): string {
  const [name, width] = pieceNames(piece);
  return `${piece.count > 1 ? `${piece.count} × ` : ""}${name}${width ? ` (${width})` : ""}`;
}
