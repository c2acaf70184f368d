import type { ReactNode } from "react";
import { useWork } from "../work/work.js";
import { AdvancedOptions } from "./advanced-options.js";
import { Cutting, CuttingSwitch } from "./cutting.js";
import { ProductTable, StockTable } from "./main-tables.js";
import { PastPeriods } from "./past-periods.js";
import { Costs, NameAndUnits, PlantRules, Yield } from "./problem-details.js";
import { SolveBar } from "./solve-bar.js";

export function Editor(): ReactNode {
  const name = useWork((work) => work.draft.settings.name);
  const notices = useWork((work) => work.check.notices);
  return (
    <section className="editor" aria-label="Problem">
      <div className="editor-body">
        <h2>{name?.trim() || "Your problem"}</h2>
        <ProductTable />
        <StockTable />
        <CuttingSwitch />
        {notices.length > 0 && (
          <ul className="notices" aria-label="How the tables were read">
            {notices.map((notice) => (
              <li key={notice}>{notice}</li>
            ))}
          </ul>
        )}
        <div>
          <Cutting />
          <Costs />
          <Yield />
          <PlantRules />
          <PastPeriods />
          <NameAndUnits />
          <AdvancedOptions />
        </div>
      </div>
      <SolveBar />
    </section>
  );
}
