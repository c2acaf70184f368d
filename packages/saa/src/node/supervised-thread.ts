import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Order, Outfit, Report } from "./messages.js";
import { THREAD_FLAGS } from "./threads.js";

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The parent's end of a search thread: its reports in order, with its death as a last one. */
export class SupervisedThread<Progress, Answer> {
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #reports: Report<Progress, Answer>[] = [];
  #closed = false;
  #wake = (): void => {};

  constructor(solverUrl: string, threads: number) {
    const { port1, port2 } = new MessageChannel();
    const workerData: Outfit = { solverUrl, threads, port: port2 };
    this.#port = port1.on("message", (report) => this.#take(report));
    this.#worker = new Worker(new URL("./search-thread.js", import.meta.url), {
      workerData,
      transferList: [port2],
      stdout: true,
      ...THREAD_FLAGS,
    });
    // Whatever a solver prints must not mix with the caller's own output.
    this.#worker.stdout.on("data", (text) => process.stderr.write(text));
    this.#worker.on("error", (error) => this.#die(error));
    this.#worker.on("exit", (code) => this.#die(new Error(`The search's thread ended with code ${code}.`)));
  }

  send(order: Order): void {
    this.#port.postMessage(order);
  }

  /** The next report. Once the time has passed or the signal has fired, only those already sent, then undefined. */
  async next(until = Infinity, signal?: AbortSignal): Promise<Report<Progress, Answer> | undefined> {
    while (!this.#closed) {
      if (signal?.aborted || Date.now() >= until) this.#close();
      else if (this.#reports.length > 0) break;
      else await this.#sleep(until, signal);
    }
    return this.#reports.shift();
  }

  async end(): Promise<void> {
    this.#close();
    await this.#worker.terminate();
  }

  async #sleep(until: number, signal?: AbortSignal): Promise<void> {
    const woken = new Promise<void>((resolve) => {
      this.#wake = resolve;
    });
    const timer = setTimeout(this.#wake, Math.min(until - Date.now(), LONGEST_TIMER_MS));
    signal?.addEventListener("abort", this.#wake);
    await woken;
    clearTimeout(timer);
    signal?.removeEventListener("abort", this.#wake);
  }

  #take(report: Report<Progress, Answer>): void {
    this.#reports.push(report);
    this.#wake();
  }

  #die(error: Error): void {
    if (this.#closed) return;
    this.#close();
    this.#take({ kind: "fault", error });
  }

  /** Collects the reports that are still on their way, one of which may hold the best plan, and takes no more. */
  #close(): void {
    if (this.#closed) return;
    this.#closed = true;
    // Stop the thread first, or a busy one could refill the port for ever.
    void this.#worker.terminate();
    for (let sent = receiveMessageOnPort(this.#port); sent; sent = receiveMessageOnPort(this.#port)) {
      this.#reports.push(sent.message);
    }
    this.#port.close();
  }
}
