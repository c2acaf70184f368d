// Preloaded into skive. Once the search has reported a plan, it does what SKIVE_TEST_EVENT names.
const threads = require("node:worker_threads");

if (threads.isMainThread) {
  let worker;
  process.on("worker", (started) => {
    worker = started;
  });
  const events = {
    // Twice, as one key press arrives under npm.
    "ctrl-c": () => {
      process.kill(process.pid, "SIGINT");
      process.kill(process.pid, "SIGINT");
    },
    "dead-thread": () => worker.terminate(),
  };
  threads.MessageChannel = class extends threads.MessageChannel {
    constructor() {
      super();
      const listen = ({ progress }) => {
        if (!progress?.result.runs.length) return;
        this.port1.off("message", listen);
        events[process.env.SKIVE_TEST_EVENT]();
      };
      this.port1.on("message", listen);
    }
  };
  require("node:module").syncBuiltinESMExports();
}
