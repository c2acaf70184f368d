import { type OptionName, type Period, withAnswer } from "@skive/io";
import { type ReactNode, useState } from "react";
import { Answers } from "../controls/answers.js";
import { Dialog } from "../controls/dialog.js";
import { Field } from "../controls/field.js";
import type { TablesDraft } from "../draft/draft.js";
import { DECIMAL_MARKS, optionLabel } from "../draft/labels.js";
import { type Refusal, useRefusal } from "./open.js";

const PERIODS = { "": "Choose…", day: "Day", week: "Week", month: "Month" };

/** Says why a file or a paste was not read, and asks for whatever its remedies name. */
export function RefusalDialog(): ReactNode {
  const refusal = useRefusal((state) => state.refusal);
  return refusal && <RefusalForm refusal={refusal} />;
}

function RefusalForm({
  refusal: { source, message, answers, retry, clues },
}: {
  refusal: Refusal;
}): ReactNode {
  const [columns, setColumns] = useState(clues.columns?.join("; ") ?? "");
  const [decimalMark, setDecimalMark] = useState<TablesDraft["decimalMark"]>(clues.decimalMark ?? "");
  const [instance, setInstance] = useState(String(clues.instance ?? ""));
  const [sheet, setSheet] = useState(clues.sheet ?? "");
  const [period, setPeriod] = useState<string>(clues.period ?? "");
  const [ignored, setIgnored] = useState(clues.ignoreColumns?.join("; ") ?? "");
  const asks = (option: OptionName): boolean => message.includes(`“${optionLabel(option)}”`);
  const close = (): void => useRefusal.setState({ refusal: undefined });
  const submit = (): void => {
    close();
    retry({
      onlyRows: clues.onlyRows,
      ...(columns.trim() && { columns: columns.split(";").map((column) => column.trim()) }),
      ...(decimalMark && { decimalMark }),
      ...(instance.trim() && { instance: Number(instance) }),
      ...(sheet.trim() && { sheet: sheet.trim() }),
      ...(period && { period: period as Period }),
      ...(ignored.trim() && { ignoreColumns: ignored.split(";").map((column) => column.trim()) }),
    });
  };
  const canRetry = (["column", "decimalMark", "instance", "sheet", "period", "ignoreColumn"] as const).some(
    asks,
  );
  return (
    <Dialog
      title={`${source} could not be read`}
      action={canRetry ? "Try again" : undefined}
      onSubmit={submit}
      onClose={close}
    >
      <p className="hint">Your work is as it was.</p>
      <ul className="refusal">
        {[...new Set(message.split("\n"))].map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      <Answers
        answers={answers}
        onAnswer={(answer) => {
          close();
          retry(withAnswer(clues, answer));
        }}
      />
      {asks("column") && (
        <Field
          label={optionLabel("column")}
          hint="Such as width=Net size; available=Rolls"
          value={columns}
          onChange={setColumns}
        />
      )}
      {asks("decimalMark") && (
        <Field
          label={optionLabel("decimalMark")}
          choices={DECIMAL_MARKS}
          value={decimalMark}
          onChange={(mark) => setDecimalMark(mark as TablesDraft["decimalMark"])}
        />
      )}
      {asks("instance") && <Field label={optionLabel("instance")} value={instance} onChange={setInstance} />}
      {asks("sheet") && <Field label={optionLabel("sheet")} value={sheet} onChange={setSheet} />}
      {asks("period") && (
        <Field label={optionLabel("period")} choices={PERIODS} value={period} onChange={setPeriod} />
      )}
      {asks("ignoreColumn") && (
        <Field label={optionLabel("ignoreColumn")} value={ignored} onChange={setIgnored} />
      )}
    </Dialog>
  );
}
