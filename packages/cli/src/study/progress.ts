import type { StudyProgress } from "@skive/studies";
import { StatusLine } from "../terminal/status-line.js";
import { clearLine, warn } from "../terminal/streams.js";

const LOG_EVERY_MS = 5000;

/** A line that is redrawn on a terminal. A study is often left to run into a log, which gets a line now and then. */
export class ProgressDisplay {
  #text = "";
  #lastLogged = -Infinity;
  readonly #line = new StatusLine(() => this.#text);

  show({ jobs, done, failed, resumed, secondsLeft }: StudyProgress): void {
    if (resumed > 0 && done === resumed) warn(`Resuming: ${resumed} of ${jobs} jobs were already finished.`);
    const parts = [`${done} of ${jobs} jobs`];
    if (failed > 0) parts.push(`${failed} failed`);
    if (secondsLeft) parts.push(`about ${duration(secondsLeft)} left`);
    this.#text = parts.join(" · ");
    if (clearLine() || done === resumed || performance.now() - this.#lastLogged < LOG_EVERY_MS) return;
    this.#lastLogged = performance.now();
    warn(this.#text);
  }

  close(): void {
    this.#line.close();
  }
}

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
