import type { ReactNode } from "react";
import { Icon } from "./icon.js";

interface BannerProps {
  tone: "note" | "warning" | "error";
  actions?: ReactNode;
  children: ReactNode;
}

export function Banner({ tone, actions, children }: BannerProps): ReactNode {
  return (
    <div className={`banner ${tone}`} role={tone === "error" ? "alert" : "status"}>
      <Icon name={tone === "note" ? "tick" : "warning"} />
      <div className="banner-text">{children}</div>
      {actions && <div className="actions">{actions}</div>}
    </div>
  );
}
