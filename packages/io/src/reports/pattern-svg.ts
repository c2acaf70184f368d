import { escapeHtml } from "../wording/safe-text.js";
import { pieceNames, type SetupDrawing } from "./drawing.js";

/** About how many characters of a label fit across the whole drawing on paper. */
export const CHARACTERS_ACROSS = 76;

/** A pattern to scale. Positions are per cent, so it fits any page while its labels keep their size. */
export function patternSvg(drawing: SetupDrawing, description: string): string {
  const { segments, runs, length } = drawing;
  const bar = (kind: string, start: number, size: number): string =>
    `<rect class="${kind}" x="${percent(start)}" y="3" width="${percent(size)}" height="26"/>`;
  const cut = Math.min(...runs.map(({ target }) => target));
  const shapes = [
    ...segments.map((segment) => bar(`shade${segment.piece % 2}`, segment.start, segment.length)),
    length > cut ? bar("trim", cut, length - cut) : "",
    ...runs.map(({ target }) => `<line x1="${percent(target)}" x2="${percent(target)}" y1="-1" y2="33"/>`),
    ...segments.map((segment) => labels(drawing, segment, cut)),
  ];
  return `<svg role="img" aria-label="${escapeHtml(description)}">${shapes.join("")}</svg>`;
}

/** As much as fits. On the piece that is cut, they stand on the longer side of the cut. */
function labels({ pieces }: SetupDrawing, segment: SetupDrawing["segments"][number], cut: number): string {
  let [from, to] = [segment.start, segment.start + segment.length];
  if (from < cut && cut < to) [from, to] = cut - from > to - cut ? [from, cut] : [cut, to];
  const fits = (text: string): boolean => text.length + 0.5 <= (to - from) * CHARACTERS_ACROSS;
  const piece = pieces[segment.piece];
  const names = segment.count > 1 ? [`${segment.count} × ${piece.widthText}`] : pieceNames(piece);
  const lines = names.some(fits) || segment.count > 1 ? names.filter(fits) : [piece.widthText].filter(fits);
  const texts = lines.map((text, n) => {
    const y = lines.length === 1 ? 19.5 : 14 + 11 * n;
    return `<text x="${percent((from + to) / 2)}" y="${y}"${from >= cut ? ' class="on-trim"' : ""}>${escapeHtml(text)}</text>`;
  });
  return texts.join("");
}

export function percent(fraction: number): string {
  return `${(fraction * 100).toFixed(3)}%`;
}

/** Hatching tells trim apart on a black and white printer too. */
export const HATCHING = `<svg class="defs" aria-hidden="true"><pattern id="hatch" width="4" height="4" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="1.4" height="4" fill="#b4441f"/></pattern></svg>`;
