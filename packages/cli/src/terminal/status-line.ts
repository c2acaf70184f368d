import { clearLine } from "./streams.js";

const REDRAW_MS = 200;

/** One line of progress on standard error, redrawn in place. It shows nothing unless that is a terminal. */
export class StatusLine {
  readonly #timer: NodeJS.Timeout | undefined;

  constructor(text: () => string) {
    if (!clearLine()) return;
    this.#timer = setInterval(() => {
      const room = (process.stderr.columns || 80) - 1;
      process.stderr.write(
        clearLine() +
          text()
            .replace(/\p{Cc}/gu, " ")
            .slice(0, room),
      );
    }, REDRAW_MS).unref();
  }

  close(): void {
    if (!this.#timer) return;
    clearInterval(this.#timer);
    process.stderr.write(clearLine());
  }
}
