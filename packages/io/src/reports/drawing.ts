import type { Item, PlanFigures, Problem, Product } from "@skive/core";
import { formatWidth, labelOf, writtenWidth } from "../wording/widths.js";

/** One set-up, ready to draw. Positions are fractions of the plan's widest unit, so all share one scale. */
export interface SetupDrawing {
  /** From 1. */
  number: number;
  length: number;
  widthText: string;
  /** `label` is "" when the id only repeats the width. */
  pieces: { item: string; label: string; widthText: string; count: number }[];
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

export function drawSetups(problem: Problem, { setups }: PlanFigures): SetupDrawing[] {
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
      length: width / scale,
      widthText: formatWidth(width, problem),
      pieces: pieces.map(({ item, count }) => ({
        item,
        label: labelOf(itemOf(item)),
        widthText: writtenWidth(itemOf(item)),
        count,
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
