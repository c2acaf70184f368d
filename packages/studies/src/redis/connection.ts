import { Redis, type RedisOptions } from "ioredis";
import { RELEASE } from "../jobs/job.js";
import type { RedisAddress } from "./address.js";

/** Each release has its own queue, so that a study's rows all come from the same code. */
export const QUEUE_NAME = `skive-${RELEASE}`;

/** Redis or its workers are not there. The message says what to do, and holds no password. */
export class QueueError extends Error {
  override readonly name = "QueueError";
}

const CONNECT_SECONDS = 5;
const RECONNECT_MS = 1000;

/** Fails at once if the server cannot be reached. Once connected, the client reconnects by itself. */
export async function connect(address: RedisAddress, options: RedisOptions): Promise<Redis> {
  let connected = false;
  const client = new Redis(address.url, {
    ...options,
    lazyConnect: true,
    retryStrategy: () => (connected ? RECONNECT_MS : null),
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      timer = setTimeout(
        () => reject(new Error(`no answer in ${CONNECT_SECONDS} s`)),
        CONNECT_SECONDS * 1000,
      );
      client.on("error", reject);
      client.connect().then(resolve, reject);
    });
    connected = true;
    return client;
  } catch (error) {
    client.disconnect();
    throw new QueueError(
      `Cannot use Redis at ${address.shown} (${reasonOf(error, address)}). Check that it is running, and the URL's host, port and password.`,
    );
  } finally {
    clearTimeout(timer);
  }
}

export function reasonOf(error: unknown, address: RedisAddress): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return address.scrub(message || code || "no reason given").replace(/\.$/, "");
}
