import { Failure } from "../errors/failure.js";

/** Rethrows an error. A missing Redis or worker needs only its message. */
export function explainQueueError(error: unknown): never {
  throw error instanceof Error && error.name === "QueueError" ? new Failure(error.message) : error;
}
