import type { Analysis, Problem } from "@skive/core";
import { analysisSections } from "@skive/io";
import type { ReactNode } from "react";
import { DataTable } from "../controls/data-table.js";

export function Findings({ problem, analysis }: { problem: Problem; analysis: Analysis }): ReactNode {
  return analysisSections(problem, analysis).map(({ title, sentences, table }) => (
    <div className="finding" key={title}>
      <h4>{title}</h4>
      {sentences.map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {table && <DataTable table={{ ...table, title }} />}
    </div>
  ));
}
