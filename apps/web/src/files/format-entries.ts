import type { MenuGroup } from "../controls/menu.js";

/** In the order in which they are offered. */
const FORMAT_NAMES = {
  html: "Shop-floor sheet",
  xlsx: "Workbook",
  csv: "Table",
  txt: "Plain text",
  json: "JSON",
  yaml: "YAML",
  lp: "LP",
  mps: "MPS",
};

export type FileFormat = keyof typeof FORMAT_NAMES;

export function formatEntries<Format extends FileFormat>(
  formats: readonly Format[],
  choose: (format: Format) => void,
): MenuGroup["entries"] {
  const order = Object.keys(FORMAT_NAMES);
  return formats
    .toSorted((a, b) => order.indexOf(a) - order.indexOf(b))
    .map((format) => ({ name: FORMAT_NAMES[format], detail: `.${format}`, choose: () => choose(format) }));
}
