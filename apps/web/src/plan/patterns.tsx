import type { Problem, Result } from "@skive/core";
import { counted, describePiece, drawSetups, formatNumber, type SetupDrawing } from "@skive/io";
import { type ReactNode, useMemo } from "react";
import { Card } from "../controls/card.js";
import { useFirstFew } from "../controls/first-few.js";

export const TINTS = 4;

export function Patterns({ problem, result }: { problem: Problem; result: Result }): ReactNode {
  const drawings = useMemo(() => drawSetups(problem, result), [problem, result]);
  const [shown, showAll] = useFirstFew(drawings, 10);
  return (
    <Card title="Patterns" gist={`${counted(drawings.length, "set-up")}, drawn to scale`}>
      {[...new Set(shown.map(({ material }) => material))].map((material) => (
        <section key={material ?? ""} className="pattern-group">
          {material !== undefined && <h4>{material}</h4>}
          <ol className="patterns">
            {shown
              .filter((drawing) => drawing.material === material)
              .map((drawing) => (
                <Pattern key={drawing.number} drawing={drawing} />
              ))}
          </ol>
        </section>
      ))}
      {showAll}
      <p className="legend">
        <span className="key target">Target width</span>
        <span className="key trim">Trim</span>
      </p>
    </Card>
  );
}

function Pattern({
  drawing: { number, length, widthText, pieces, segments, runs },
}: {
  drawing: SetupDrawing;
}): ReactNode {
  const widestTarget = Math.max(...runs.map((run) => run.target));
  return (
    <li className="pattern">
      <span className="pattern-number">{number}</span>
      <div className="pattern-runs">
        {runs.map(({ product, repeat, trimText }) => (
          <p key={product}>
            <strong>
              {counted(repeat, "unit")} of {product}
            </strong>
            <span>
              {widthText} wide, trim {trimText}
            </span>
          </p>
        ))}
      </div>
      <div className="pattern-bar" aria-hidden="true">
        {segments.map(({ piece, start, length, count }) => (
          <div key={start} className={`segment tint-${piece % TINTS}`} style={span(start, length)}>
            <b>
              {count > 1 ? `${formatNumber(count)} × ${pieces[piece].widthText}` : pieces[piece].widthText}
            </b>
            {pieces[piece].label && <small>{pieces[piece].label}</small>}
          </div>
        ))}
        {length > widestTarget && (
          <div className="pattern-trim" style={span(widestTarget, length - widestTarget)} />
        )}
        {runs.map(({ product, target }) => (
          <div key={product} className="pattern-target" style={span(target, 0)} />
        ))}
      </div>
      <ul
        className={pieces.some(({ details }) => details) ? "pattern-pieces with-details" : "pattern-pieces"}
      >
        {pieces.map((piece) => (
          <li key={piece.item}>
            {describePiece(piece)}
            {piece.details && <small>{piece.details}</small>}
          </li>
        ))}
      </ul>
    </li>
  );
}

export function span(start: number, length: number): { left: string; width: string } {
  return { left: `${100 * start}%`, width: `${100 * length}%` };
}
