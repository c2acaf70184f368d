import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { connect, createServer } from "node:tls";
import { runStudy, studyFromFile } from "@skive/studies";
import { redisRunner } from "@skive/studies/redis";
import { describe, expect, it, onTestFinished } from "vitest";
import { scratchFolder, skive, start } from "../skive.js";
import { freePort, PASSWORD, startRedis, until, urlAt, watch } from "./redis-server.js";

/** As the manual gives them. INFO and CLIENT LIST are among the dangerous commands. */
const RIGHTS = ["~bull:skive-*", "+@all", "-@dangerous"];
const PROBLEM = {
  version: 1,
  items: [{ id: "a", width: 5, available: 9 }],
  products: [{ id: "P", width: 10 }],
};
const CERTIFICATE = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -keyout key.pem
  -out cert.pem -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1`;

/** A server as a host would run it: TLS on `tlsPort`, and a user, "planner", with no more than these rights. */
async function hostedRedis(rights = RIGHTS) {
  const cwd = scratchFolder({ "study.json": JSON.stringify({ problems: [PROBLEM] }) });
  execFileSync("openssl", CERTIFICATE.split(/\s+/), { cwd, stdio: "ignore" });
  const [key, cert] = [join(cwd, "key.pem"), join(cwd, "cert.pem")];
  const [port, tlsPort] = await Promise.all([freePort(), freePort()]);
  await startRedis(port, {
    "tls-port": tlsPort,
    "tls-key-file": key,
    "tls-cert-file": cert,
    "tls-auth-clients": "no",
    user: ["planner", "on", `>${PASSWORD}`, ...rights],
  });
  const env = { NODE_EXTRA_CA_CERTS: cert };
  return {
    port,
    tlsPort,
    env,
    pems: { key: readFileSync(key), cert: readFileSync(cert) },
    url: `rediss://planner:${PASSWORD}@127.0.0.1:${tlsPort}`,
    study: (url, ...more) =>
      skive(["study", "study.json", "--json", "--keep-in", cwd, "--wait", "3", "--redis", url, ...more], {
        cwd,
        env,
      }),
    async worker(url) {
      const worker = watch(start(["worker", "--redis", url, "--threads", "1"], { env }));
      await Promise.race([worker.exit, until(() => worker.stderr.includes("Ready for jobs"))]);
      expect(worker.stderr).toMatch(/^Ready for jobs/);
      return worker;
    },
  };
}

function expectSolved({ status, stdout, stderr }) {
  expect(stderr).not.toMatch(/Redis|INFO|No worker/);
  expect([status, JSON.parse(stdout).rows]).toMatchObject([0, [{ objective: 4 }]]);
}

describe("a hosted Redis", () => {
  it("serves a user who is denied INFO and CLIENT LIST, over TLS", async () => {
    const { url, worker, study } = await hostedRedis();
    const only = await worker(url);
    expectSolved(await study(url));
    expect(only.stderr).not.toContain("Trouble");
  });

  it("is reached over TLS when the scheme is in capitals", async () => {
    const { tlsPort, worker } = await hostedRedis();
    expect((await worker(`REDISS://:${PASSWORD}@127.0.0.1:${tlsPort}`)).stderr).toContain("at rediss://");
  });

  it("is told the server's name, on every connection", async () => {
    const { tlsPort, pems, worker, study } = await hostedRedis();
    const names = new Set();
    const front = createServer(pems, (socket) => {
      names.add(socket.servername);
      pipeline(socket, connect({ host: "127.0.0.1", port: tlsPort, ca: pems.cert }), socket, () => {});
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void front.close());
    await once(front, "listening");
    const url = `rediss://:${PASSWORD}@localhost:${front.address().port}?family=4`;
    await worker(url);
    expectSolved(await study(url));
    expect([...names]).toEqual(["localhost"]);
  });

  it("is refused when its certificate is not trusted", async () => {
    const { url } = await hostedRedis();
    expect(await skive(["worker", "--redis", url])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/self.signed/),
    });
  });

  it.each([
    ["scripts", [...RIGHTS, "-@scripting"]],
    ["the queue's keys", ["~other:*", "+@all"]],
    ["a command inside a script", [...RIGHTS, "-@list"]],
  ])("that denies %s ends a worker and a study with the remedy", async (_, rights) => {
    const { url, env, study } = await hostedRedis(rights);
    for (const { status, stderr } of [await skive(["worker", "--redis", url], { env }), await study(url)]) {
      expect([status, stderr]).toEqual([1, expect.stringContaining(RIGHTS.join(" "))]);
      expect(stderr).not.toMatch(/^\s+at /m);
    }
  });

  it("does not count a worker on another database", async () => {
    const { port, worker, study } = await hostedRedis();
    await worker(`${urlAt(port)}/1`);
    expect(await study(`${urlAt(port)}/2`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("No worker"),
    });
    expectSolved(await study(`${urlAt(port)}?db=1`));
  });

  it("never takes a bad database for database 0", async () => {
    const { port, study } = await hostedRedis();
    expect(await study(`${urlAt(port)}?db=abc`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("db"),
    });
    expect(await study(`${urlAt(port)}/99`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("out of range"),
    });
  });

  it("gives back a result that it kept, unless the study is --fresh", async () => {
    const { port, worker, study } = await hostedRedis();
    const only = await worker(urlAt(port));
    const runner = await redisRunner(urlAt(port));
    onTestFinished(() => runner.close());
    // As a study that dies before it can clear up.
    const leaveResult = async () =>
      runStudy(await studyFromFile({ problems: [PROBLEM] }), { runner: { run: runner.run.bind(runner) } });
    const started = () => only.stderr.match(/Started/g).length;

    await leaveResult();
    expectSolved(await study(urlAt(port)));
    expect(started()).toBe(1);
    await leaveResult();
    expectSolved(await study(urlAt(port), "--fresh"));
    expect(started()).toBe(3);
  });

  it("carries a job whose time limit is infinite", async () => {
    const { port, worker } = await hostedRedis();
    await worker(urlAt(port));
    const runner = await redisRunner(urlAt(port));
    onTestFinished(() => runner.close());
    const study = await studyFromFile({ problems: [PROBLEM] });
    study.trials[0].job.settings.timeLimit = Infinity;
    expect((await runStudy(study, { runner })).rows).toMatchObject([{ objective: 4, error: null }]);
  });
});
