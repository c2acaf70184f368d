import { runWorker } from "@skive/studies/redis";

// What `skive worker --threads 1` does. It ends when the benchmark lets go of it.
const stop = new AbortController();
process.on("disconnect", () => stop.abort());
await runWorker(process.argv[2], {
  threads: 1,
  signal: stop.signal,
  onEvent: (line) => line.startsWith("Ready") && process.send?.("ready"),
});
