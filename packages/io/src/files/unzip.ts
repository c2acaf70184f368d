import { Unzip, UnzipInflate } from "fflate";
import { checkLimit, fileError, type InputFile } from "./input-file.js";

/** Deflate grows at most a thousandfold, so one slice cannot carry us far past the limit. */
const SLICE_BYTES = 8192;
const MOST_PARTS = 5000;
/** Parts that can be large and hold no cells. */
const NOT_NEEDED = /calcChain|\/(pivot\w+|drawings|charts|externalLinks)\//;

/** A workbook's XML parts. Their size is counted as they unpack, since the size that a zip declares may be false. */
export function unzipParts({ name, bytes }: InputFile): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  let entries = 0;
  const unzip = new Unzip((entry) => {
    if (++entries > MOST_PARTS)
      throw fileError(name, `is over the limit of ${MOST_PARTS} parts`, "Copy the tables to a new workbook.");
    if (!/\.(xml|rels)$/.test(entry.name) || NOT_NEEDED.test(entry.name)) return;
    checkLimit(name, "unzippedBytes", size + (entry.originalSize ?? 0));
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      checkLimit(name, "unzippedBytes", size);
      chunks.push(chunk);
      if (isLast) parts.set(entry.name, chunks);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += SLICE_BYTES)
    unzip.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
  return parts;
}
