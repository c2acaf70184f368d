import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { formatOf } from "@skive/io";
import { EXIT, Failure } from "../errors/failure.js";
import { describeFileError } from "../errors/file-error.js";
import { interruptSignal } from "../exit/interrupt.js";
import { STANDARD_INPUT } from "./read-input.js";
import { writePipe } from "./write-pipe.js";

export interface OutputRules<Format> {
  extensions: readonly Format[];
  /** Paths that must not be written over. */
  inputs: readonly string[];
}

/** Finds an output's format, and refuses a path that cannot be used. Call it before the work, so that none is lost. */
export async function checkOutput<Format extends string>(
  flag: string,
  path: string,
  { extensions, inputs }: OutputRules<Format>,
): Promise<Format> {
  const format = formatOf(path, extensions);
  const refusal = (reason: string): Failure =>
    new Failure(`${flag} ${path}: cannot be written, because ${reason}. Choose another path.`, EXIT.badInput);
  let existing: fs.BigIntStats | undefined;
  try {
    existing = statOf(path);
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    if (!existing || existing.isFile()) fs.accessSync(dirname(destinationOf(path)), fs.constants.W_OK);
  } catch (error) {
    const hasNoFolder = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw refusal(hasNoFolder ? "its folder does not exist" : describeFileError(error));
  }
  if (existing?.isDirectory()) throw refusal("it is a folder");
  // Identities, not names, so that links and other spellings of a path are caught too.
  const isSame = (input?: fs.BigIntStats): boolean =>
    input?.dev === existing?.dev && input?.ino === existing?.ino;
  if (existing && inputs.map(statOf).some(isSame)) throw refusal("it is one of the inputs");
  return format;
}

/** Writes a file whole or not at all: a failure leaves whatever was there before. */
export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  // With a handler in place, Ctrl-C cannot come between the synchronous steps below.
  const interrupt = interruptSignal();
  try {
    const existing = statOf(path);
    // A pipe or a device is written to, never replaced.
    if (existing?.isFIFO()) await writePipe(path, content, interrupt);
    else if (existing && !existing.isFile()) fs.writeFileSync(path, content);
    else replace(destinationOf(path), content, existing && Number(existing.mode));
  } catch (error) {
    throw new Failure(`${path} was not written, because ${describeFileError(error)}.`);
  }
}

/** Where a path really leads, once links are followed. The file there need not exist yet. */
export function destinationOf(path: string): string {
  if (statOf(path)) return fs.realpathSync(path);
  // The native form takes ".." after a link as the system does, and not by its spelling.
  const folder = fs.realpathSync.native(dirname(path));
  const place = join(folder, basename(path));
  if (!fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place;
  const target = fs.readlinkSync(place);
  return destinationOf(isAbsolute(target) ? target : folder + sep + target);
}

function replace(path: string, content: string | Uint8Array, mode: number | undefined): void {
  const draft = join(dirname(path), `.skive-${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(draft, content, { flag: "wx", flush: true, mode });
    if (mode !== undefined) fs.chmodSync(draft, mode);
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function statOf(path: string): fs.BigIntStats | undefined {
  if (path === STANDARD_INPUT) return fs.fstatSync(0, { bigint: true });
  return fs.statSync(path, { bigint: true, throwIfNoEntry: false });
}
