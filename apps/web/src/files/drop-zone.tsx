import { type ReactNode, useEffect, useState } from "react";
import { openFiles } from "./open.js";

/** Lets a file be dropped anywhere on the page. */
export function DropZone(): ReactNode {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      const leftWindow = event.type === "dragleave" && event.relatedTarget === null;
      setHovering(event.type !== "drop" && !leftWindow);
      if (event.type === "drop") openFiles([...event.dataTransfer.files]);
    };
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const)
      window.addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return hovering && <div className="drop-zone">Drop a stock list, orders or a whole problem</div>;
}
