import { walkXml } from "./xml.js";

/** The texts that cells refer to by number. Their runs are joined, and their phonetic guides left out. */
export function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let [text, inText, inGuide] = ["", false, false];
  walkXml(xml, {
    open(name): void {
      if (name === "si") text = "";
      else if (name === "rPh") inGuide = true;
      else if (name === "t") inText = !inGuide;
    },
    text(more): void {
      if (inText) text += more;
    },
    close(name): void {
      inText = false;
      if (name === "rPh") inGuide = false;
      else if (name === "si") strings.push(cellText(text));
    },
  });
  return strings;
}

/** XML cannot hold control characters, so workbooks spell them `_x001B_`. */
export function cellText(stored: string): string {
  return stored
    .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .trim();
}
