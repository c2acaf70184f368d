import { lazy, type ReactNode, Suspense, useEffect, useMemo, useRef } from "react";
import { Banner } from "../controls/banner.js";
import { CrashGuard } from "../controls/crash-guard.js";
import { Working } from "../controls/working.js";
import { isSameQuestion } from "../draft/check.js";
import { startSearch, useSearch } from "../work/search.js";
import { useWork } from "../work/work.js";

const PlanView = lazy(() => import("./plan-view.js"));

export function PlanPane(): ReactNode {
  const plan = useWork((work) => work.plan);
  const asked = useWork((work) => work.check.question);
  const { job, stage, fault } = useSearch();
  const answered = plan?.question;
  const isOutOfDate = useMemo(() => answered && !isSameQuestion(answered, asked), [answered, asked]);

  const pane = useRef<HTMLElement>(null);
  useEffect(() => {
    if (job) pane.current?.scrollIntoView({ block: "start" });
  }, [job]);

  return (
    <section className="plan" aria-label="Plan" data-searching={job !== undefined} ref={pane}>
      <h2 className="print-only">{answered?.problem.name ?? "Plan"}</h2>
      <p className="unseen" role="status">
        {job ? "Making a plan" : plan && "The plan is ready"}
      </p>
      {job && <Working stage={stage} job={job} />}
      {fault && (
        <Banner tone="error">
          <strong>The search failed.</strong> {fault}
        </Banner>
      )}
      {isOutOfDate && !job && (
        <Banner
          tone="warning"
          actions={
            <button type="button" onClick={startSearch}>
              Plan again
            </button>
          }
        >
          <strong>Out of date.</strong> The problem has changed since this plan was made.
        </Banner>
      )}
      {!plan && !job && <NoPlanYet />}
      {/* A new search hides the last plan until it has one of its own. */}
      {plan && (!job || plan.result.stoppedBy === "running") && (
        <CrashGuard part="This plan" key={plan.began}>
          <Suspense>
            <PlanView plan={plan} />
          </Suspense>
        </CrashGuard>
      )}
    </section>
  );
}

function NoPlanYet(): ReactNode {
  return (
    <div className="no-plan">
      <h3>No plan yet</h3>
      <p className="hint">Check the products and the stock, then choose “Make a plan”.</p>
    </div>
  );
}
