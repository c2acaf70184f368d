import { decode, Parser } from "saxen";

/** As written, with their entities. */
export type Attributes = Partial<Record<string, string>>;

/** Elements are named without their prefix, which each program chooses for itself. */
export interface XmlVisitor {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** Goes through a part without building its tree. Throws if it is not well formed. */
export function walkXml(xml: string, visitor: XmlVisitor): void {
  const parser = new Parser();
  const refuse = (error: Error): never => {
    throw error;
  };
  parser.on("openTag", (name, attributes) => visitor.open(localName(name), attributes));
  parser.on("closeTag", (name) => visitor.close?.(localName(name)));
  parser.on("text", (text) => visitor.text?.(unescapeXml(text)));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("error", refuse);
  parser.on("warn", refuse);
  parser.parse(xml);
}

/** The attributes of each element of this name, unescaped and without their prefixes. */
export function elementsNamed(xml: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(xml, {
    open(name, attributes): void {
      if (name !== wanted) return;
      const entries = Object.entries(attributes());
      found.push(
        Object.fromEntries(entries.map(([key, value = ""]) => [localName(key), unescapeXml(value)])),
      );
    },
  });
  return found;
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

export function unescapeXml(text: string): string {
  if (!text.includes("&")) return text;
  // The library cuts a character's number to 16 bits.
  return text.replace(/&(?:#(x?[\da-f]+)|\w+);/gi, (entity, number?: string) =>
    number ? String.fromCodePoint(Number(`0${number}`)) : decode(entity),
  );
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
