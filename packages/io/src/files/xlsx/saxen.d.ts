/** The part of saxen that we use. It comes with no types. */
declare module "saxen" {
  export class Parser {
    on(event: "openTag", handle: (name: string, attributes: () => Record<string, string>) => void): void;
    on(event: "closeTag" | "cdata" | "text", handle: (text: string) => void): void;
    on(event: "error" | "warn", handle: (error: Error) => void): void;
    parse(xml: string): void;
  }
  export function decode(text: string): string;
}
