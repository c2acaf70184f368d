import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { runStudy, studyFromFile } from "@skive/studies";
import { redisRunner } from "@skive/studies/redis";
import { describe, expect, it, onTestFinished } from "vitest";
import { PAPER_MILL, scratchFolder, skive, start } from "../skive.js";
import { freePort, PASSWORD, startRedis, until, urlAt, watch } from "./redis-server.js";

const JOBS = 8;
const STUDY = JSON.stringify({
  problems: [PAPER_MILL],
  options: { method: "two-phase", twoPhase: { replications: 2, sampleSize: 20, iterations: 10 } },
  seeds: Array.from({ length: JOBS }, (_, n) => n + 1),
});

const untimed = (json) => JSON.parse(json).rows.map((row) => ({ ...row, seconds: 0 }));
const jobsIn = ({ stderr }, event) =>
  Array.from(stderr.matchAll(new RegExp(`${event} (job-\\w+)`, "g")), (match) => match[1]);

const local = [];
async function localRows() {
  const args = ["study", "-", "--json", "--threads", "1", "--keep-in", scratchFolder()];
  if (local.length === 0) local.push(...untimed((await skive(args, { input: STUDY })).stdout));
  return local;
}

async function cluster() {
  const port = await freePort();
  const redis = await startRedis(port);
  const [cwd, kept] = [scratchFolder({ "study.json": STUDY }), scratchFolder()];
  return {
    port,
    redis,
    kept,
    submit: (...more) =>
      watch(
        start(["study", "study.json", "--json", "--keep-in", kept, "--redis", urlAt(port), ...more], { cwd }),
      ),
    async worker() {
      const worker = watch(start(["worker", "--redis", urlAt(port), "--threads", "1"]));
      await until(() => worker.stderr.includes("Ready for jobs"));
      return worker;
    },
    jobsHeld: () =>
      execFileSync("redis-cli", ["-p", `${port}`, "keys", "*job-*"], {
        env: { ...process.env, REDISCLI_AUTH: PASSWORD },
      })
        .toString()
        .trim(),
  };
}

async function expectSameRows(submitter) {
  expect(await submitter.exit).toBe(0);
  expect(untimed(submitter.stdout)).toEqual(await localRows());
  expect(submitter.stdout + submitter.stderr).not.toContain(PASSWORD);
}

describe("a study through Redis", () => {
  it("gives the rows of local threads when one of two workers is killed in mid-job", async () => {
    const { submit, worker, jobsHeld } = await cluster();
    const [doomed, survivor] = [await worker(), await worker()];
    const submitter = submit();
    await until(() => jobsIn(doomed, "Started").length === 2);
    doomed.child.kill("SIGKILL");

    await expectSameRows(submitter);
    const lost = jobsIn(doomed, "Started")[1];
    expect(jobsIn(doomed, "Finished")).not.toContain(lost);
    expect(jobsIn(survivor, "Finished")).toContain(lost);
    expect(jobsIn(survivor, "Started")).toHaveLength(JOBS - 1);
    expect(doomed.stderr + survivor.stderr).not.toContain(PASSWORD);
    expect(jobsHeld()).toBe("");
  });

  it("runs no job twice when the submitter is killed and started again", async () => {
    const { submit, worker, kept } = await cluster();
    const only = await worker();
    const first = submit();
    await until(() => readdirSync(kept).length >= 2);
    first.child.kill("SIGKILL");
    await until(() => jobsIn(only, "Finished").length >= readdirSync(kept).length + 2);

    const second = submit();
    await expectSameRows(second);
    expect(second.stderr).toContain("Resuming");
    expect(jobsIn(only, "Started")).toHaveLength(JOBS);
  });

  it("gets a job back from a worker that is stopped", async () => {
    const { submit, worker } = await cluster();
    const leaving = await worker();
    const submitter = submit();
    await until(() => jobsIn(leaving, "Started").length === 1);
    leaving.child.kill("SIGINT");
    expect(await leaving.exit).toBe(130);
    expect(jobsIn(leaving, "Handed back")).toEqual(jobsIn(leaving, "Started"));
    await worker();
    await expectSameRows(submitter);
  });

  it("outlives a Redis that restarts empty", async () => {
    const { submit, worker, redis, port, kept } = await cluster();
    await worker();
    const submitter = submit();
    await until(() => readdirSync(kept).length >= 1);
    redis.child.kill("SIGKILL");
    await until(() => submitter.stderr.includes("is not answering"));
    await startRedis(port);
    await expectSameRows(submitter);
  });

  it("has the worker refuse bad data, and reports a job that keeps failing", async () => {
    const { worker, port } = await cluster();
    const only = await worker();
    const problem = {
      version: 1,
      items: [{ id: "a", width: 5, available: 9 }],
      products: [{ id: "P", width: 10 }],
    };
    const study = await studyFromFile({ problems: [problem] });
    const [{ labels, job }] = study.trials;
    const invalid = { ...job, solver: "./evil.js" };
    const failing = { ...job, settings: { risk: { level: 0.9, weight: 1 } } };
    const runner = await redisRunner(urlAt(port));
    onTestFinished(() => runner.close());

    const { rows } = await runStudy(
      { ...study, trials: [invalid, failing, job].map((job) => ({ labels, job })) },
      { runner },
    );
    expect(rows).toMatchObject([
      { error: expect.stringContaining("job: solver") },
      { error: expect.stringContaining("needs a problem with demand") },
      { error: null, objective: 4 },
    ]);
    await until(() => jobsIn(only, "Finished").length === 1);
    expect(jobsIn(only, "Started")).toHaveLength(3 + 1);
  });

  it("says that there is no worker, and gives up", async () => {
    const submitter = (await cluster()).submit("--wait", "2");
    expect(await submitter.exit).toBe(1);
    expect(submitter.stderr).toMatch(/No worker.*Waiting up to 2 s.\nNo worker.*Gave up after 2 s.\n$/);
  });

  it("withdraws its waiting jobs at Ctrl-C", async () => {
    const { submit, jobsHeld } = await cluster();
    const submitter = submit();
    await until(() => submitter.stderr.includes("No worker"));
    expect(jobsHeld()).not.toBe("");
    submitter.child.kill("SIGINT");
    expect([await submitter.exit, jobsHeld()]).toEqual([130, ""]);
  });

  it("names a wrong password as the cause, without printing it", async () => {
    const { port } = await cluster();
    const { status, stderr } = await skive(["worker", "--redis", urlAt(port, "not-the-one")]);
    expect([status, stderr]).toEqual([1, expect.stringContaining("WRONGPASS")]);
    expect(stderr).not.toContain("not-the-one");
  });
});
