import type { ReactNode } from "react";
import { Banner } from "./controls/banner.js";
import { Icon } from "./controls/icon.js";
import { saveFile, useDownload } from "./files/save-file.js";
import { database, forgetUnreadable, useStorage } from "./storage/autosave.js";
import { dismissChange, undoChange, useChange } from "./work/changes.js";

/** What has just happened, and what is wrong with the page as a whole. */
export function Messages(): ReactNode {
  const { change } = useChange();
  const { making, fault } = useDownload();
  const { status, unreadable } = useStorage();
  return (
    <div className="messages">
      {status === "failed" && (
        <Banner tone="warning">
          This browser is not keeping your work. Use “Save problem” before you leave.
        </Banner>
      )}
      {unreadable.map((key) => (
        <UnreadableWork key={key} name={key} />
      ))}
      {making && (
        <p className="banner making" role="status">
          <span className="spinner" /> Making {making}…
        </p>
      )}
      {fault && (
        <Banner tone="error" actions={<Dismiss onClick={() => useDownload.setState({ fault: undefined })} />}>
          {fault}
        </Banner>
      )}
      {change && (
        <Banner
          tone="note"
          actions={
            <>
              {change.before && (
                <button type="button" onClick={undoChange}>
                  Undo
                </button>
              )}
              <Dismiss onClick={dismissChange} />
            </>
          }
        >
          <strong>{change.summary}</strong> {change.notices.join(" ")}
        </Banner>
      )}
    </div>
  );
}

function UnreadableWork({ name }: { name: string }): ReactNode {
  const download = (): Promise<void> =>
    saveFile(`skive-${name}.json`, async () => JSON.stringify(await database.read(name), null, 2));
  return (
    <Banner
      tone="warning"
      actions={
        <>
          <button type="button" onClick={download}>
            Download it
          </button>
          <button
            type="button"
            onClick={() => confirm("Delete that work for good?") && forgetUnreadable(name)}
          >
            Delete it
          </button>
        </>
      }
    >
      <strong>Earlier work could not be opened,</strong> perhaps because a newer Skive saved it. It has been
      set aside unchanged.
    </Banner>
  );
}

function Dismiss({ onClick }: { onClick(): void }): ReactNode {
  return (
    <button type="button" className="icon-button" aria-label="Dismiss" onClick={onClick}>
      <Icon name="cross" />
    </button>
  );
}
