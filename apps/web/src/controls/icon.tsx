import type { ReactNode } from "react";

/** Strokes on a 16 × 16 grid. */
const PATHS = {
  cross: "M4 4l8 8m0-8l-8 8",
  tick: "M3 8.5l3.5 3.5L13 4.5",
  warning: "M8 2l6.5 11.5h-13zM8 6.5v3m0 2v.01",
  chevron: "M4 6l4 4 4-4",
  stop: "M4 4h8v8H4z",
  print: "M4.5 6V2.5h7V6m-7 5.5h-2V6h11v5.5h-2m-7-2h7v4h-7z",
  download: "M8 2.5v8m-3-3l3 3 3-3M3 13.5h10",
  lock: "M3.5 7h9v6.5h-9zm2 0V5a2.5 2.5 0 015 0v2",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
