import { createReadStream } from "node:fs";
import { addAbortSignal, type Readable } from "node:stream";
import { FILE_LIMITS, type InputFile } from "@skive/io";
import { EXIT, Failure } from "../errors/failure.js";
import { describeFileError } from "../errors/file-error.js";
import { interruptSignal } from "../exit/interrupt.js";
import { warn } from "../terminal/streams.js";

export const STANDARD_INPUT = "-";

let standardInputIsTaken = false;

/** Reads a file, or standard input for "-". It stops just past the size limit, which the readers then refuse. */
export async function readInput(path: string): Promise<InputFile> {
  const name = path === STANDARD_INPUT ? "standard input" : path;
  const stream =
    path === STANDARD_INPUT ? takeStandardInput() : createReadStream(path, { highWaterMark: 2 ** 20 });
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of stream) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > FILE_LIMITS.bytes) break;
    }
  } catch (error) {
    if ((error as Error).name === "AbortError") throw new Failure("Interrupted.", EXIT.interrupted);
    throw new Failure(
      `${name}: cannot be read, because ${describeFileError(error)}. Check the path.`,
      EXIT.badInput,
    );
  }
  return { name, bytes: Buffer.concat(chunks) };
}

function takeStandardInput(): Readable {
  if (standardInputIsTaken) {
    throw new Failure(
      'Only one input can be "-" (standard input). Name a file for the other.',
      EXIT.badInput,
    );
  }
  standardInputIsTaken = true;
  if (process.stdin.isTTY) warn("Reading from the keyboard. End with Ctrl-D.");
  return addAbortSignal(interruptSignal(), process.stdin);
}
