import type { InputIssue } from "@skive/core";
import type { ReactNode } from "react";
import { Icon } from "./icon.js";

interface FaultProps {
  id?: string;
  /** Begins the sentence: "Width" must be above 0. */
  subject: string;
  issue: InputIssue | undefined;
}

export function Fault({ id, subject, issue }: FaultProps): ReactNode {
  if (!issue) return null;
  return (
    <p className="fault" id={id}>
      <Icon name="warning" />
      <span>
        {subject} {issue.message}. {issue.remedy}
      </span>
    </p>
  );
}
