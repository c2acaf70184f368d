import { type ReactNode, useId } from "react";

interface ListFieldProps {
  label: string;
  sample: string;
  hint: string;
  rows: number;
  value: string;
  onChange(text: string): void;
}

/** A box to paste a list into. */
export function ListField({ label, sample, hint, rows, value, onChange }: ListFieldProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <textarea
        id={id}
        rows={rows}
        required
        spellCheck={false}
        placeholder={`For example:\n${sample}`}
        aria-describedby={`${id}-hint`}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
      <p className="hint" id={`${id}-hint`}>
        {hint}
      </p>
    </div>
  );
}
