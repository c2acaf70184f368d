import { type ChildProcess, execFileSync, fork, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";

/** A redis-server of our own on a free loopback port, and its workers. */
export class Cluster {
  readonly url: string;
  readonly #workers: ChildProcess[] = [];

  private constructor(
    private readonly server: ChildProcess,
    private readonly port: string,
  ) {
    this.url = `redis://127.0.0.1:${port}`;
  }

  static async start(): Promise<Cluster> {
    const probe = createServer().listen(0, "127.0.0.1");
    await once(probe, "listening");
    const port = String((probe.address() as AddressInfo).port);
    await once(probe.close(), "close");
    const server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", port, "--save", ""], {
      cwd: tmpdir(),
    });
    await new Promise<void>((ready, failed) => {
      const fail = (): void => failed(new Error("This benchmark needs a redis-server on the PATH."));
      server.on("error", fail).on("exit", fail);
      server.stdout.on("data", (text) => String(text).includes("Ready to accept") && ready());
    });
    return new Cluster(server, port);
  }

  async addWorker(): Promise<void> {
    const worker = fork(new URL("./worker-process.js", import.meta.url), [this.url]);
    this.#workers.push(worker);
    await once(worker, "message");
  }

  /** That Redis has used so far. */
  cpuSeconds(): number {
    const info = execFileSync("redis-cli", ["-p", this.port, "info", "cpu"], { encoding: "utf8" });
    return Array.from(info.matchAll(/^used_cpu_(?:sys|user):(.+)/gm)).reduce(
      (sum, match) => sum + Number(match[1]),
      0,
    );
  }

  async stop(): Promise<void> {
    const running = this.#workers.filter((worker) => worker.connected);
    for (const worker of running) worker.disconnect();
    await Promise.all(running.map((worker) => once(worker, "exit")));
    this.server.kill();
  }
}
