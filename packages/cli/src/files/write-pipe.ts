import { closeSync, constants, openSync, writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const RETRY_MS = 10;
/** After Ctrl-C, how long a reader may keep the best plan so far waiting. */
const PATIENCE_MS = 1000;
/** The pipe has no reader yet, or is full. */
const NOT_READY = ["ENXIO", "EAGAIN"];

/** Waits for a named pipe's reader by trying again and again, since a blocked call would be deaf to Ctrl-C. */
export async function writePipe(
  path: string,
  content: string | Uint8Array,
  interrupt: AbortSignal,
): Promise<void> {
  const whenReady = async (call: () => number): Promise<number> => {
    for (let waited = 0; !(interrupt.aborted && waited >= PATIENCE_MS); waited += RETRY_MS) {
      try {
        return call();
      } catch (error) {
        if (!NOT_READY.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
        await sleep(RETRY_MS);
      }
    }
    throw new Error("nothing was reading from it");
  };

  const bytes = Buffer.from(content);
  const pipe = await whenReady(() => openSync(path, constants.O_WRONLY | constants.O_NONBLOCK));
  try {
    for (let sent = 0; sent < bytes.length; ) sent += await whenReady(() => writeSync(pipe, bytes, sent));
  } finally {
    closeSync(pipe);
  }
}
