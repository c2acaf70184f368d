import { Component, type ReactNode } from "react";
import { messageOf } from "../solving/watched-job.js";
import { Banner } from "./banner.js";

/** Keeps a part that fails to load or to draw from taking the whole page with it. */
export class CrashGuard extends Component<{ part: string; children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <Banner tone="error">
        <strong>{this.props.part} could not be shown.</strong> Your work is kept. {this.state.fault}
      </Banner>
    );
  }
}
