import type { ReactNode } from "react";
import { Icon } from "./icon.js";

interface FoldProps {
  title: string;
  /** What is inside, so that nothing that shapes the plan is hidden. */
  gist: string;
  children: ReactNode;
}

export function Fold({ title, gist, children }: FoldProps): ReactNode {
  return (
    <details className="fold">
      <summary>
        <Icon name="chevron" />
        <h3>{title}</h3>
        <span className="gist">{gist}</span>
        <span className="fold-fault">
          <Icon name="warning" /> Needs mending
        </span>
      </summary>
      <div className="fold-body">{children}</div>
    </details>
  );
}
