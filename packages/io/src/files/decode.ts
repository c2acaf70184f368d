import { fileError, type InputFile } from "./input-file.js";

/** UTF-8, UTF-16 in either byte order, or else Windows-1252. */
export function decodeText({ name, bytes }: InputFile): string {
  const text = decode(bytes);
  if (!text.includes("\0")) return text;
  throw fileError(name, "is neither text nor an .xlsx workbook", "Save it as CSV, XLSX, JSON or YAML.");
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some versions of Node decode Latin-1 here and lose € and the curly quotes.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}
