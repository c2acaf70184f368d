import { counted, PROBLEM_FORMATS, type ProblemFormat, writeProblem } from "@skive/io";
import type { ReactNode } from "react";
import { Icon } from "../controls/icon.js";
import { Menu } from "../controls/menu.js";
import { formatEntries } from "../files/format-entries.js";
import { fileName, saveFile } from "../files/save-file.js";
import { startSearch, stopSearch, useSearch } from "../work/search.js";
import { questionOrFirstFault, seek, useWork } from "../work/work.js";

export function SolveBar(): ReactNode {
  const issues = useWork((work) => work.check.issues);
  const searching = useSearch((search) => search.job !== undefined);
  return (
    <div className="solve-bar">
      {/* One button for both, so that it keeps the focus. */}
      <button type="button" className="primary" onClick={searching ? stopSearch : startSearch}>
        {searching && <Icon name="stop" />}
        {searching ? "Stop" : "Make a plan"}
      </button>
      <div role="status">
        {issues.length > 0 && (
          <button type="button" className="link fault" onClick={() => seek(issues[0].path)}>
            <Icon name="warning" /> {counted(issues.length, "thing")} to mend
          </button>
        )}
      </div>
      <Menu label="Save problem" groups={[{ entries: formatEntries(PROBLEM_FORMATS, saveProblem) }]} />
    </div>
  );
}

function saveProblem(format: ProblemFormat): void {
  const question = questionOrFirstFault();
  if (!question) return;
  const { problem } = question;
  saveFile(fileName(problem.name, "problem", format), () => writeProblem(problem, format));
}
