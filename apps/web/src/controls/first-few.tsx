import { formatNumber } from "@skive/io";
import { type ReactNode, useEffect, useState } from "react";
import { flushSync } from "react-dom";

/** The start of a long list, and a button for the rest. A print has it all. */
export function useFirstFew<T>(all: T[], few: number): [shown: T[], button: ReactNode] {
  const [expanded, setExpanded] = useState(false);
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onPrint = ({ type }: Event): void => flushSync(() => setPrinting(type === "beforeprint"));
    for (const type of ["beforeprint", "afterprint"])
      window.addEventListener(type, onPrint, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  // A button for two more rows would take as much room as they do.
  if (printing || all.length <= few + 2) return [all, null];
  const button = (
    <button
      type="button"
      className="link show-all"
      aria-expanded={expanded}
      onClick={() => setExpanded(!expanded)}
    >
      {expanded ? "Show fewer" : `Show all ${formatNumber(all.length)}`}
    </button>
  );
  return [expanded ? all : all.slice(0, few), button];
}
