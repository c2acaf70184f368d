import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { EXIT, Failure } from "../errors/failure.js";

const HOST = "127.0.0.1";
const PORT_FAULTS: Record<string, string> = { EADDRINUSE: "is in use", EACCES: "is reserved" };

/** Serves a built app to this machine alone. */
export async function serveApp(folder: string, port: number): Promise<{ url: string; close(): void }> {
  if (!existsSync(join(folder, "index.html"))) {
    throw new Failure(
      `The web app is missing from ${folder}. In a checkout, "npm start -- web" builds it. Otherwise, install Skive again.`,
    );
  }
  // sirv lists the folder once, here, and answers only from that list: no request is ever made into a path.
  const serveFile = sirv(folder, { etag: true });
  const server = createServer((request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
      return;
    }
    // The app has no use for ranges, and sirv throws on one that runs backwards.
    delete request.headers.range;
    response.setHeader("Cache-Control", "no-cache").setHeader("X-Content-Type-Options", "nosniff");
    serveFile(request, response);
  });
  try {
    await once(server.listen(port, HOST), "listening");
  } catch (error) {
    const fault = PORT_FAULTS[(error as NodeJS.ErrnoException).code ?? ""];
    throw fault ? new Failure(`Port ${port} ${fault}. Choose another with --port.`, EXIT.badInput) : error;
  }
  const bound = server.address() as AddressInfo;
  return {
    url: `http://${bound.address}:${bound.port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
