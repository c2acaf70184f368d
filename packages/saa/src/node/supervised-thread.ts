import { once } from "node:events";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { InputIssue } from "@skive/core";
import type { Transport } from "@skive/search/internal";
import type { JobRequest, Report, ThreadSetup } from "./messages.js";
import { THREAD_FLAGS } from "./threads.js";

/** The parent's end of a search thread. The thread loads its solver at once, and then does one job. */
export class SupervisedThread<Progress, Answer> {
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #death: Promise<Error>;

  constructor(solverUrl: string, threads: number) {
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadSetup = { solverUrl, threads, port: port2 };
    this.#port = port1;
    this.#worker = new Worker(new URL("./search-thread.js", import.meta.url), {
      workerData,
      transferList: [port2],
      stdout: true,
      ...THREAD_FLAGS,
    });
    // Whatever a solver prints must not mix with the caller's own output.
    this.#worker.stdout.on("data", (text) => process.stderr.write(text));
    this.#death = new Promise((resolve) => {
      this.#worker.on("error", resolve);
      this.#worker.on("exit", (code) => resolve(new Error(`The search's thread ended with code ${code}.`)));
    });
  }

  transportOf(request: JobRequest): Transport<Progress, Answer> {
    return (onProgress, ending) =>
      new Promise((resolve, reject) => {
        const take = (report: Report<Progress, Answer>): void => {
          if (report.kind === "progress") onProgress(report.progress, report.sentAt);
          else if (report.kind === "answer") resolve(report.answer);
          else if (report.kind === "fault") reject(report.error);
          else resolve(refuse(report.issues, report.source));
        };
        this.#port.on("message", take).postMessage(request);
        Promise.race([this.#death, once(ending, "abort").then(() => ending.reason)]).then((cause) => {
          // Stop the thread first, or a busy one could refill the port for ever.
          void this.#worker.terminate();
          // A report that is still on its way may hold the best plan.
          for (let sent = receiveMessageOnPort(this.#port); sent; sent = receiveMessageOnPort(this.#port))
            take(sent.message);
          reject(cause);
        });
      });
  }

  async end(): Promise<void> {
    await this.#worker.terminate();
    this.#port.close();
  }
}

/** Core is loaded late, so that the thread need not wait for it to start. */
async function refuse(issues: InputIssue[], source: string | undefined): Promise<never> {
  const { InputError } = await import("@skive/core");
  throw new InputError(issues, source);
}
