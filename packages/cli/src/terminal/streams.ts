import { fstatSync, writeFileSync } from "node:fs";
import { Failure } from "../errors/failure.js";
import { describeFileError } from "../errors/file-error.js";

// A failed write is dealt with where it is made. Unheard, the event would end the process with a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

/** Messages quote users' labels and file names, which must not move the cursor or turn the text around. */
const STEERS_TERMINAL = /[^\P{Cc}\n]|\p{Bidi_Control}/gu;

let readerHasGone = false;

/** Writes to standard output. A reader that has closed the pipe, as `head` does, is not a failure. */
export async function print(text: string): Promise<void> {
  if (readerHasGone) return;
  const error = await write(process.stdout, text);
  if (!error) return;
  if (error.code !== "EPIPE")
    throw new Failure(`Standard output cannot be written: ${describeFileError(error)}.`);
  readerHasGone = true;
  warn("Standard output was closed before everything was written to it.");
}

export function printJson(value: unknown): Promise<void> {
  return print(`${JSON.stringify(value, null, 2)}\n`);
}

/** Writes a line to standard error, over any status line. */
export function warn(line: string): void {
  process.stderr.write(`${clearLine()}${line.replace(STEERS_TERMINAL, "\ufffd")}\n`);
}

/** The escape code that wipes the last line of standard error. Empty where that cannot be done. */
export function clearLine(): string {
  return process.stderr.isTTY && process.env.TERM !== "dumb" ? "\r\x1b[K" : "";
}

/** How reports should be laid out for standard output. */
export function reportStyle(): { columns?: number; bold?: (text: string) => string } {
  const { stdout } = process;
  if (!stdout.isTTY) return {};
  return {
    columns: stdout.columns || undefined,
    bold: stdout.hasColors() ? (text) => `\x1b[1m${text}\x1b[22m` : undefined,
  };
}

export async function flushStreams(): Promise<void> {
  const waiting = [process.stdout, process.stderr].filter((stream) => stream.writableLength > 0);
  await Promise.all(waiting.map((stream) => write(stream, "")));
}

function write(
  stream: NodeJS.WriteStream & { fd: number },
  text: string,
): Promise<NodeJS.ErrnoException | null | undefined> {
  return new Promise((resolve) => {
    try {
      // Node 20 shares one buffer among plain stats. After that of a pipe, its later imports stop following links.
      if (!fstatSync(stream.fd, { bigint: true }).isFile()) return void stream.write(text, resolve);
      // Node's own stream over a file takes a short write for a whole one, and so would miss a disk that fills.
      writeFileSync(stream.fd, text);
      resolve(undefined);
    } catch (error) {
      resolve(error as NodeJS.ErrnoException);
    }
  });
}
