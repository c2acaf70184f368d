import { formatPercent, measureOf, planTables } from "@skive/io";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { CostCurve } from "../charts/cost-curve.js";
import { CostSpreadChart } from "../charts/cost-spread.js";
import { Card } from "../controls/card.js";
import { DataTable } from "../controls/data-table.js";
import { useFirstFew } from "../controls/first-few.js";
import { withEngine } from "../solving/engine.js";
import type { Outlook } from "../solving/engine.worker.js";
import type { Plan } from "../solving/plan.js";
import { messageOf } from "../solving/watched-job.js";

/** A pick list with more columns than this needs the card's whole width. */
const MOST_COLUMNS_ABREAST = 4;

/** The products, costs and stock of a finished plan. */
export function PlanDetails({ plan }: { plan: Plan }): ReactNode {
  const { problem } = plan.question;
  const tables = useMemo(() => planTables(problem, plan.result), [problem, plan.result]);
  const { curves = [], spread, fault } = useOutlook(plan);
  const [shownCurves, showAllCurves] = useFirstFew(curves, 4);
  return (
    <>
      {tables.materials && (
        <Card title="Materials">
          <div className="totalled">
            <DataTable table={tables.materials} few={Infinity} />
          </div>
        </Card>
      )}
      <Card title="Products">
        <DataTable table={tables.products} />
        {fault && <p className="hint">The charts could not be drawn. {fault}</p>}
        {curves.length > 0 && (
          <div className="side-by-side">
            {shownCurves.map((curve, k) => (
              <figure key={curve.id}>
                <figcaption>
                  <h4>{curve.id}</h4>
                  <p className="hint">
                    {formatPercent(plan.result.products[k].chanceOfMeetingDemand ?? 0)} chance of meeting
                    demand
                  </p>
                </figcaption>
                <CostCurve curve={curve} currency={problem.currency} />
              </figure>
            ))}
          </div>
        )}
        {showAllCurves}
      </Card>
      {tables.costs && (
        <Card title="Costs">
          <div className="side-by-side totalled">
            <DataTable table={tables.costs} />
            {spread && <CostSpreadChart spread={spread} currency={problem.currency} />}
          </div>
        </Card>
      )}
      <Card title="Stock">
        <div
          className={
            tables.pickList.columns.length > MOST_COLUMNS_ABREAST ? "side-by-side stacked" : "side-by-side"
          }
        >
          {[tables.pickList, tables.leftovers].map((table) => (
            <div key={table.title}>
              <h4>{table.title}</h4>
              <DataTable table={table} />
            </div>
          ))}
        </div>
      </Card>
    </>
  );
}

/** Empty until a worker has worked it out, and for a plan that is not counted in money. */
function useOutlook({ question, result }: Plan): Partial<Outlook> & { fault?: string } {
  const [outlook, setOutlook] = useState({});
  useEffect(() => {
    if (measureOf(question.problem) !== "money") return;
    const wanted = new AbortController();
    withEngine((engine) => engine.outlook(question, result), wanted.signal).then(
      setOutlook,
      (error) => wanted.signal.aborted || setOutlook({ fault: messageOf(error) }),
    );
    return () => wanted.abort();
  }, [question, result.runs]);
  return outlook;
}
