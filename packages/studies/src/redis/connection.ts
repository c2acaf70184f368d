import { Redis, type RedisOptions } from "ioredis";
import { release } from "../jobs/release.js";
import type { RedisAddress } from "./address.js";

/** Each release has its own queue, so that a study's rows all come from the same code. */
export function queueName(): string {
  return `skive-${release()}`;
}

/** As BullMQ's queues and workers take it. */
export interface Connection {
  connection: Redis;
  /** The check needs INFO, which a restricted user is denied. */
  skipVersionCheck: boolean;
}

/** Redis or its workers are not there. The message says what to do, and holds no password. */
export class QueueError extends Error {
  override readonly name = "QueueError";
}

const CONNECT_SECONDS = 5;
const RECONNECT_MS = 1000;

/** Fails at once if the server cannot be reached. Once connected, the client reconnects by itself. */
export async function connect(address: RedisAddress, options: RedisOptions): Promise<Connection> {
  let connected = false;
  const client = new Redis({
    ...address.options,
    ...options,
    lazyConnect: true,
    // This too needs INFO. A command that comes while Redis is still loading fails, and is sent again.
    enableReadyCheck: false,
    retryStrategy: () => (connected ? RECONNECT_MS : null),
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    const hasInfo = await new Promise<boolean>((resolve, reject) => {
      timer = setTimeout(
        () => reject(new Error(`no answer in ${CONNECT_SECONDS} s`)),
        CONNECT_SECONDS * 1000,
      );
      client.on("error", reject);
      client
        .connect()
        .then(() => allowsInfo(client))
        .then(resolve, reject);
    });
    connected = true;
    return { connection: client, skipVersionCheck: !hasInfo };
  } catch (error) {
    client.disconnect();
    throw unusable(address, error, "Check that it is running, and the URL's host, port and password.");
  } finally {
    clearTimeout(timer);
  }
}

async function allowsInfo(client: Redis): Promise<boolean> {
  try {
    await client.info("server");
    return true;
  } catch (error) {
    if (isDenial(error) || /unknown command/i.test((error as Error).message)) return false;
    throw error;
  }
}

/** Whether Redis refused a command or a key to this user, be it inside a script. Waiting will not mend that. */
export function isDenial(error: unknown): boolean {
  return /NOPERM|ACL failure|user executing the script/.test((error as Error).message);
}

export function denied(address: RedisAddress, error: unknown): QueueError {
  return unusable(address, error, 'Its user needs "~bull:skive-* +@all -@dangerous".');
}

function unusable(address: RedisAddress, error: unknown, remedy: string): QueueError {
  return new QueueError(`Cannot use Redis at ${address.shown} (${reasonOf(error, address)}). ${remedy}`);
}

export function reasonOf(error: unknown, address: RedisAddress): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return address.scrub(message || code || "no reason given").replace(/\.$/, "");
}
