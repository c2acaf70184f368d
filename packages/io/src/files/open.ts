import { decodeText } from "./decode.js";
import type { Grid } from "./grid.js";
import { checkLimit, extensionOf, fileError, type InputFile } from "./input-file.js";
import { parseJson } from "./json.js";
import { parseYaml } from "./yaml.js";

/** What a file holds. Plain text is left whole, because what it means depends on what comes with it. */
export type Content = { data: unknown } | { sheets: Grid[] } | { text: string };

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const YAML_FIELD = /^(?:version:[ \t]*\d|(?:items|products|runs):[ \t]*(?:[[#&]|\r?$))/m;

/** Tells the format by the first bytes, then the extension, then the text. */
export async function openFile(file: InputFile): Promise<Content> {
  const { name, bytes } = file;
  checkLimit(name, "bytes", bytes.length);
  const startsWith = (magic: number[]): boolean => magic.every((byte, n) => bytes[n] === byte);
  if (startsWith(ZIP)) return { sheets: await (await import("./workbook.js")).parseWorkbook(file) };
  if (startsWith(COMPOUND_FILE)) {
    throw fileError(
      name,
      "is an old .xls workbook, or one with a password",
      "Save it as XLSX or CSV, with no password.",
    );
  }

  const text = decodeText(file);
  if (text.trim() === "")
    throw fileError(name, "is empty", "Check that it is the right file, and was saved.");
  const extension = extensionOf(name);
  if (extension === "json") return { data: await parseJson(text, name) };
  if (extension === "yaml" || extension === "yml") return { data: await parseYaml(text, name) };
  if (/^\s*\{\s*["}/]/.test(text)) return { data: await parseJson(text, name) };
  const isTable = extension === "csv" || extension === "tsv";
  return !isTable && YAML_FIELD.test(text) ? { data: await parseYaml(text, name) } : { text };
}

/** The plain data in a JSON or YAML file, within the file limits. */
export async function readData(file: InputFile): Promise<unknown> {
  const content = await openFile(file);
  if ("data" in content) return content.data;
  if ("text" in content && /^\w+:\s/m.test(content.text)) return parseYaml(content.text, file.name);
  throw fileError(file.name, "is not JSON or YAML", "Give a .json or .yaml file.");
}
