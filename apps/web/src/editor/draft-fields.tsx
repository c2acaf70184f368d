import type { SettingKey } from "@skive/io";
import type { ReactNode } from "react";
import { Field, type FieldProps } from "../controls/field.js";
import { reveal } from "../controls/reveal.js";
import { optionLabel } from "../draft/labels.js";
import type { OptionKey } from "../draft/options.js";
import { editDraft, seek, useWork } from "../work/work.js";

type Looks = Pick<FieldProps, "unit" | "hint" | "blank" | "choices">;

/** One of the problem's settings. */
export function SettingField({ name, ...looks }: Looks & { name: SettingKey }): ReactNode {
  return <DraftField group="settings" name={name} label={optionLabel(name)} {...looks} />;
}

/** One of the search's options. */
export function OptionField(props: Looks & { name: OptionKey; label: string }): ReactNode {
  return <DraftField group="options" {...props} />;
}

function DraftField(
  props: Looks & { group: "settings" | "options"; name: string; label: string },
): ReactNode {
  const { group, name, ...looks } = props;
  const isHere = (path: (string | number)[] | undefined): boolean => path?.[0] === group && path[1] === name;
  const texts: Record<string, string | undefined> = useWork((work) => work.draft[group]);
  const issue = useWork((work) => work.check.issues.find(({ path }) => isHere(path)));
  const isSought = useWork((work) => isHere(work.sought));
  const takeFocus = (control: HTMLElement | null): void => {
    reveal(control);
    control?.focus();
    seek(undefined);
  };
  return (
    <Field
      {...looks}
      value={texts[name] ?? ""}
      issue={issue}
      ref={isSought ? takeFocus : undefined}
      onChange={(text) => editDraft({ [group]: { ...texts, [name]: text } })}
    />
  );
}
