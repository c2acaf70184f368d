const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Control characters, line separators, and the marks that turn the direction of what follows. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const LONGEST_QUOTE = 60;

/** One line that a terminal shows and does not obey. */
export function terminalSafe(text: string): string {
  return text.replace(UNPRINTABLE, (mark) =>
    "\t\n\r".includes(mark) ? " " : `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Safe as the text of an HTML or SVG element, and inside a quoted attribute. */
export function escapeHtml(text: string): string {
  return terminalSafe(text).replace(/[&<>"']/g, (mark) => ENTITIES[mark]);
}

/** A user's text inside one of our messages. */
export function quoted(text: string): string {
  return `"${terminalSafe(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text)}"`;
}
