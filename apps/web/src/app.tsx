import { type ReactNode, useEffect } from "react";
import { Editor } from "./editor/editor.js";
import { DropZone } from "./files/drop-zone.js";
import { RefusalDialog } from "./files/refusal-dialog.js";
import { ReviewPanels } from "./files/review-panel.js";
import { Header } from "./header.js";
import { Messages } from "./messages.js";
import { PlanPane } from "./plan/plan-pane.js";
import { warmUp } from "./solving/engine.js";
import { StartScreen } from "./start/start-screen.js";
import { useWork } from "./work/work.js";

export function App(): ReactNode {
  const isStarting = useWork((work) => work.draft.pasted !== null);
  useEffect(warmUp, []);
  return (
    <>
      <Header isStarting={isStarting} />
      <main>
        <Messages />
        <ReviewPanels />
        {isStarting ? (
          <StartScreen />
        ) : (
          <div className="workspace">
            <Editor />
            <PlanPane />
          </div>
        )}
      </main>
      <RefusalDialog />
      <DropZone />
    </>
  );
}
