import type { InputIssue } from "@skive/core";
import { type ChangeEvent, type ReactNode, useId } from "react";
import { Fault } from "./fault.js";

export interface FieldProps {
  label: string;
  unit?: string;
  hint?: ReactNode;
  /** What a blank field means. */
  blank?: string;
  /** Values and their names. With them, the field is a drop-down list. */
  choices?: Record<string, string>;
  required?: boolean;
  value: string;
  issue?: InputIssue;
  ref?: (control: HTMLElement | null) => void;
  onChange(value: string): void;
}

export function Field(props: FieldProps): ReactNode {
  const { label, unit, hint, blank, choices, required, value, issue, ref, onChange } = props;
  const id = useId();
  const control = {
    id,
    ref,
    required,
    value,
    "aria-invalid": issue && true,
    "aria-describedby": `${id}-about`,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => onChange(event.target.value),
  };
  return (
    <div className="field">
      <label htmlFor={id}>
        {label} {unit && <small>({unit})</small>}
      </label>
      {choices ? (
        <select {...control}>
          {Object.entries(choices).map(([choice, name]) => (
            <option key={choice} value={choice}>
              {name}
            </option>
          ))}
        </select>
      ) : (
        <input {...control} placeholder={blank} autoComplete="off" spellCheck={false} />
      )}
      <div id={`${id}-about`}>
        {issue ? <Fault subject={label} issue={issue} /> : hint && <div className="hint">{hint}</div>}
      </div>
    </div>
  );
}
