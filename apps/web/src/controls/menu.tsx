import { type FocusEvent, type KeyboardEvent, type ReactNode, useId, useRef, useState } from "react";
import { Icon } from "./icon.js";

export interface MenuGroup {
  title?: string;
  entries: { name: string; detail?: string; choose(): void }[];
}

/** A button that discloses a list of buttons. */
export function Menu({ label, groups }: { label: string; groups: MenuGroup[] }): ReactNode {
  const id = useId();
  const opener = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  const close = (): void => {
    setOpen(false);
    opener.current?.focus();
  };
  const dismissal = {
    onKeyDown: (event: KeyboardEvent) => event.key === "Escape" && close(),
    onBlur: (event: FocusEvent) => event.currentTarget.contains(event.relatedTarget) || setOpen(false),
  };
  return (
    // Safari gives a clicked button no focus, so the menu itself must be able to take it.
    <div className="menu" tabIndex={-1} {...dismissal}>
      <button
        type="button"
        ref={opener}
        aria-expanded={open}
        aria-controls={id}
        onClick={() => setOpen(!open)}
      >
        {label} <Icon name="chevron" />
      </button>
      <div className="menu-list" id={id} hidden={!open}>
        {groups.map(({ title, entries }) => (
          <fieldset key={title ?? ""}>
            {title && <legend>{title}</legend>}
            {entries.map(({ name, detail, choose }) => (
              <button
                type="button"
                key={name}
                onClick={() => {
                  close();
                  choose();
                }}
              >
                {name} {detail && <small>{detail}</small>}
              </button>
            ))}
          </fieldset>
        ))}
      </div>
    </div>
  );
}
