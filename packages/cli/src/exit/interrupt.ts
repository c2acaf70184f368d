import { EXIT } from "../errors/failure.js";
import { flushStreams } from "../terminal/streams.js";

/** One key press can arrive twice, from the terminal and again from npm. */
const ECHO_MS = 1000;

const interrupt = new AbortController();
let listening = false;
let firstAt = Infinity;

/** Fires at the first Ctrl-C, so that a command can hand over what it has. A second Ctrl-C exits at once. */
export function interruptSignal(): AbortSignal {
  if (!listening) process.on("SIGINT", onInterrupt).on("SIGTERM", onInterrupt);
  listening = true;
  return interrupt.signal;
}

function onInterrupt(): void {
  if (performance.now() - firstAt > ECHO_MS) process.exit(EXIT.interrupted);
  firstAt = Math.min(firstAt, performance.now());
  interrupt.abort();
}

/** Ends the process once its output has left, whatever threads or sockets remain. */
export async function exit(): Promise<never> {
  await flushStreams();
  process.exit(interrupt.signal.aborted ? EXIT.interrupted : process.exitCode);
}
