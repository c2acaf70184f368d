import { type ReactNode, useRef } from "react";
import { openFiles } from "./open.js";

export function OpenButton({ className, children }: { className?: string; children: ReactNode }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className={className} onClick={() => picker.current?.click()}>
        {children}
      </button>
      <input
        type="file"
        ref={picker}
        multiple
        hidden
        onChange={({ target }) => {
          openFiles([...(target.files ?? [])]);
          // Otherwise choosing the same file again, once it is mended, would do nothing.
          target.value = "";
        }}
      />
    </>
  );
}
