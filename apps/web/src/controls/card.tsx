import type { ReactNode } from "react";

interface CardProps {
  title: string;
  gist?: string;
  /** Left off the printed page. */
  screenOnly?: boolean;
  children: ReactNode;
}

export function Card({ title, gist, screenOnly, children }: CardProps): ReactNode {
  return (
    <section className={screenOnly ? "card screen-only" : "card"} aria-label={title}>
      <header>
        <h3>{title}</h3>
        {gist && <span className="gist">{gist}</span>}
      </header>
      {children}
    </section>
  );
}
