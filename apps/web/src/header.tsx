import type { ReactNode } from "react";
import { Icon } from "./controls/icon.js";
import { Menu } from "./controls/menu.js";
import { EMPTY_DRAFT } from "./draft/draft.js";
import { OpenButton } from "./files/open-button.js";
import { EXAMPLES, openExample } from "./start/examples.js";
import { useStorage } from "./storage/autosave.js";
import { switchDraft } from "./work/changes.js";

export function Header({ isStarting }: { isStarting: boolean }): ReactNode {
  const status = useStorage((storage) => storage.status);
  return (
    <header className="masthead">
      <h1>
        <img src="./icon.svg" alt="" width={26} height={26} /> Skive
      </h1>
      <p className="whereabouts" data-status={status}>
        <Icon name="lock" />{" "}
        {isStarting || status === "failed" ? "Nothing leaves this computer" : "Kept in this browser only"}
      </p>
      {!isStarting && (
        <nav className="actions" aria-label="Problems">
          <button type="button" onClick={() => switchDraft("Started afresh.", EMPTY_DRAFT)}>
            New
          </button>
          <OpenButton>Open…</OpenButton>
          <Menu
            label="Examples"
            groups={[
              {
                entries: EXAMPLES.map((example) => ({
                  name: example.name,
                  choose: () => openExample(example),
                })),
              },
            ]}
          />
        </nav>
      )}
    </header>
  );
}
