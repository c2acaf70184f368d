export { QueueError } from "./connection.js";
export { type RedisRunnerOptions, redisRunner } from "./redis-runner.js";
export { runWorker, type WorkerOptions } from "./worker.js";
