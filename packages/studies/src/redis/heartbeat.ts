import type { Redis } from "ioredis";
import { queueName } from "./connection.js";

// Workers keep one key alive beside their queue. It is in the queue's own database and needs no more rights than
// the queue does, neither of which is true of CLIENT LIST.

export const BEAT_MS = 1000;
/** Long enough to outlast a few late beats from a busy machine. */
const LIFE_MS = 5000;

const key = (): string => `bull:${queueName()}:served`;

export async function beat(client: Redis): Promise<void> {
  await client.set(key(), "", "PX", LIFE_MS);
}

export async function isServed(client: Redis): Promise<boolean> {
  return (await client.exists(key())) > 0;
}
