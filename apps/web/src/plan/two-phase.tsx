import type { Estimate, Problem, SaaReport, SaaRound } from "@skive/core";
import { counted, formatNumber, formatPercent, type Table } from "@skive/io";
import type { ReactNode } from "react";
import { ReplicationsChart } from "../charts/replications.js";
import { Card } from "../controls/card.js";
import { DataTable } from "../controls/data-table.js";
import { numericColumns } from "../words/columns.js";
import { objectiveLabel } from "../words/objective.js";

/** The rounds of the two-phase method, and the replications of its latest. */
export function TwoPhase({ problem, saa }: { problem: Problem; saa: SaaReport }): ReactNode {
  const latest = saa.rounds.at(-1);
  if (!latest) return null;
  return (
    <Card
      title="Two-phase method"
      gist={`${counted(saa.rounds.length, "round")}, a pool of ${counted(saa.poolSize, "pattern")}`}
      screenOnly
    >
      <p className="hint">
        Each round plans on {counted(saa.replications, "sample")} of {counted(saa.sampleSize, "outcome")}, and
        judges the plans on {formatNumber(saa.referenceSize)} more. Ranges are {formatPercent(saa.confidence)}{" "}
        confidence intervals. The pool’s bound and gap hold only for plans made from the pool’s own patterns.
      </p>
      <DataTable table={roundsTable(saa.rounds)} />
      {latest.replications.length > 0 && (
        <>
          <h4>Replications of round {saa.rounds.length}</h4>
          <ReplicationsChart round={latest} label={objectiveLabel(problem) ?? "Score"} />
          <DataTable table={replicationsTable(latest)} few={5} />
        </>
      )}
    </Card>
  );
}

function roundsTable(rounds: SaaRound[]): Table {
  return {
    title: "Rounds",
    columns: [
      { heading: "Round" },
      ...numericColumns("Patterns", "Stock checks", "Pool’s bound", "Pool’s gap", "Seconds"),
    ],
    rows: rounds.map((round, index) => [
      `${index + 1}${round.relaxed ? ", stock ignored" : ""}`,
      formatNumber(round.poolSize),
      formatNumber(round.proprietyChecks.length),
      interval(round.poolBound),
      interval(round.poolGap),
      formatNumber(round.seconds, 1),
    ]),
  };
}

function replicationsTable({ replications, chosen }: SaaRound): Table {
  return {
    title: "Replications",
    columns: [
      { heading: "Replication" },
      ...numericColumns("Sample’s bound", "On the reference sample", "Gap", "Exact"),
    ],
    rows: replications.map((replication, index) => [
      `${index + 1}${index === chosen ? ", chosen" : ""}`,
      formatNumber(replication.sampleBound, 0),
      interval(replication.referenceCost),
      interval(replication.gap),
      formatNumber(replication.expectedCost, 0),
    ]),
  };
}

function interval({ mean, high }: Estimate): string {
  return `${formatNumber(mean, 0)} ± ${formatNumber(high - mean, 0)}`;
}
