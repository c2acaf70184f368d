import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { onTestFinished, vi } from "vitest";
import { scratchFolder } from "../skive.js";

export const PASSWORD = "open-sesame";
export const urlAt = (port, password = PASSWORD) => `redis://:${password}@127.0.0.1:${port}`;

/** A loopback port that was just opened and closed, so nothing listens on it. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Gathers all that a process prints. */
export function watch(child) {
  const seen = { child, stdout: "", stderr: "", exit: once(child, "close").then(([status]) => status) };
  for (const stream of ["stdout", "stderr"])
    child[stream].on("data", (text) => {
      seen[stream] += text;
    });
  return seen;
}

export const until = (condition) => vi.waitUntil(condition, { timeout: 90_000, interval: 10 });

/** A real, empty redis-server that lasts as long as the test. `more` are further settings, each a word or a list. */
export async function startRedis(port, more = {}) {
  const options = { port, bind: "127.0.0.1", requirepass: PASSWORD, save: "", dir: scratchFolder(), ...more };
  const args = Object.entries(options).flatMap(([name, value]) => [
    `--${name}`,
    ...[value].flat().map(String),
  ]);
  const server = watch(spawn("redis-server", args));
  onTestFinished(() => void server.child.kill("SIGKILL"));
  await Promise.race([server.exit, until(() => server.stdout.includes("Ready to accept"))]);
  return server;
}
