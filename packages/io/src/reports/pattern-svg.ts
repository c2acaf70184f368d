import { escapeHtml } from "../wording/safe-text.js";
import type { SetupDrawing } from "./drawing.js";

/** About how many characters of a label fit across the whole drawing on paper. */
const CHARACTERS_ACROSS = 84;

/** A pattern to scale. Positions are per cent, so it fits any page while its labels keep their size. */
export function patternSvg({ pieces, segments, runs, length }: SetupDrawing, description: string): string {
  const at = (fraction: number): string => `${(fraction * 100).toFixed(3)}%`;
  const shapes = segments.map(({ piece, start, length: size, count }) => {
    const { label, widthText } = pieces[piece];
    const width = count > 1 ? `${count} × ${widthText}` : widthText;
    const fitting = [label, width].filter(
      (text) => text !== "" && text.length + 0.6 <= size * CHARACTERS_ACROSS,
    );
    const lines = fitting.map((text, n) => {
      const y = fitting.length === 1 ? 19.5 : 14 + 11 * n;
      return `<text x="${at(start + size / 2)}" y="${y}">${escapeHtml(text)}</text>`;
    });
    return `<rect class="shade${piece % 2}" x="${at(start)}" y="3" width="${at(size)}" height="26"/>${lines.join("")}`;
  });
  const cut = Math.min(...runs.map(({ target }) => target));
  const trim =
    length > cut ? `<rect class="trim" x="${at(cut)}" y="3" width="${at(length - cut)}" height="26"/>` : "";
  const targets = runs.map(({ target }) => `<line x1="${at(target)}" x2="${at(target)}" y1="-1" y2="33"/>`);
  return `<svg role="img" aria-label="${escapeHtml(description)}">${shapes.join("")}${trim}${targets.join("")}</svg>`;
}

/** Hatching tells trim apart on a black and white printer too. */
export const HATCHING = `<svg class="defs" aria-hidden="true"><pattern id="hatch" width="4" height="4" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="1.4" height="4" fill="#b4441f"/></pattern></svg>`;
