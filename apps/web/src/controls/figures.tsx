import type { ReactNode } from "react";

export interface Figure {
  name: string;
  value: string;
}

/** A row of headline numbers. */
export function Figures({ figures }: { figures: Figure[] }): ReactNode {
  return (
    <dl className="figures">
      {figures.map(({ name, value }) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
