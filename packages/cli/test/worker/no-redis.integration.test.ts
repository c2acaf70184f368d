import { once } from "node:events";
import { createServer } from "node:net";
import { expect, it, onTestFinished } from "vitest";
import { skive } from "../skive.js";
import { freePort, PASSWORD, urlAt } from "./redis-server.js";

async function expectRefusal(args, status, message) {
  const outcome = await skive(args);
  expect(outcome).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(outcome.stderr).not.toMatch(new RegExp(`${PASSWORD}|\\n\\s+at `));
}

it.each([[["worker"]], [["study", "scaling", "--quick"]]])(
  "%j says that Redis cannot be reached",
  async (args) => {
    const port = await freePort();
    await expectRefusal(
      [...args, "--redis", urlAt(port)],
      1,
      `Cannot use Redis at redis://127.0.0.1:${port} (connect ECONNREFUSED`,
    );
  },
);

it("gives up on a server that never answers", async () => {
  const silent = createServer((socket) => socket.on("error", () => {})).listen(0, "127.0.0.1");
  onTestFinished(() => void silent.close());
  await once(silent, "listening");
  await expectRefusal(["worker", "--redis", urlAt(silent.address().port)], 1, "no answer");
});

it("does not repeat a URL that is malformed or misplaced", async () => {
  const url = urlAt(await freePort());
  await expectRefusal(["worker", "--redis", url.replace("redis", "http")], 2, "is not of the form");
  await expectRefusal(["study", url], 2, "--redis");
  await expectRefusal(["study", "scaling", `--rediss=${url}`], 2, "unknown option");
});
