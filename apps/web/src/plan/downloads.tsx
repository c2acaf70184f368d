import { RESULT_FORMATS, STOCK_FORMATS, writeLeftovers, writeResult } from "@skive/io";
import type { ReactNode } from "react";
import { Icon } from "../controls/icon.js";
import { Menu, type MenuGroup } from "../controls/menu.js";
import { type FileFormat, formatEntries } from "../files/format-entries.js";
import { fileName, saveFile } from "../files/save-file.js";
import { withEngine } from "../solving/engine.js";
import type { Plan } from "../solving/plan.js";

export function Downloads({ plan: { question, result } }: { plan: Plan }): ReactNode {
  const { problem } = question;
  const group = <Format extends FileFormat>(
    title: string,
    kind: string,
    formats: readonly Format[],
    write: (format: Format) => Promise<Uint8Array | string>,
  ): MenuGroup => ({
    title,
    entries: formatEntries(formats, (format) =>
      saveFile(fileName(problem.name, kind, format), () => write(format)),
    ),
  });
  const writeModel = (format: "lp" | "mps"): Promise<string> =>
    withEngine((engine) => engine.exportModel(question, format));
  return (
    <div className="actions">
      <button type="button" onClick={() => window.print()}>
        <Icon name="print" /> Print
      </button>
      <Menu
        label="Download"
        groups={[
          group("This plan", "plan", RESULT_FORMATS, (format) => writeResult(problem, result, format)),
          group("Leftover stock", "leftovers", STOCK_FORMATS, (format) =>
            writeLeftovers(problem, result, format),
          ),
          group("Model, for another solver", "model", ["lp", "mps"], writeModel),
        ]}
      />
    </div>
  );
}
