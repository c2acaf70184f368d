import { InputError } from "@skive/core";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { EndedEarly, supervise } from "../../src/supervision/supervise.js";

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => {
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
});

/** A job's progress here is the units in its plan. */
const salvage = {
  hasPlan: (units) => units > 0,
  answer: (units, stoppedBy, secondsLater) => ({ units, stoppedBy, secondsLater }),
};

/** Supervises a job that does only what the test tells it to. `outcome` also gives the time at which it came. */
function start(supervision = {}) {
  const stop = new AbortController();
  const job = { stop: () => stop.abort(), onFault: vi.fn(), onProgress: vi.fn() };
  const transport = (report, ending) =>
    new Promise((finish, fail) => {
      Object.assign(job, { report, finish, fail, ending });
      ending.addEventListener("abort", () => fail(ending.reason));
    });
  const { onFault, onProgress } = job;
  const settled = supervise(transport, {
    salvage,
    deadline: 5000,
    signal: stop.signal,
    onFault,
    onProgress,
    ...supervision,
  }).then(
    (answer) => ({ answer, at: Date.now() }),
    (error) => ({ error, at: Date.now() }),
  );
  const outcome = async () => {
    await pass(0);
    await vi.runAllTimersAsync();
    return settled;
  };
  return Object.assign(job, { outcome });
}
const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

test("a job that finishes gives its own answer, its helpers are ended, and a late report is dropped", async () => {
  const job = start();
  job.report(1);
  job.finish("done");
  expect(await job.outcome()).toEqual({ answer: "done", at: 0 });
  job.report(2);
  expect(job.onProgress.mock.calls).toEqual([[1]]);
  expect(job.ending.aborted).toBe(true);
});

describe("the deadline", () => {
  test("ends a job after its grace, and the last report stands", async () => {
    const job = start();
    job.report(1);
    await pass(1000);
    job.report(2);
    expect(await job.outcome()).toEqual({
      answer: { units: 2, stoppedBy: "time-limit", secondsLater: 4.4 },
      at: 5400,
    });
    expect(job.onFault).not.toHaveBeenCalled();
  });

  test("waits for the first report, and grants the grace from there", async () => {
    const job = start();
    await pass(9000);
    job.report(0);
    expect(await job.outcome()).toMatchObject({ answer: { stoppedBy: "time-limit" }, at: 9400 });
  });

  test("may lie beyond the longest timer", async () => {
    const job = start({ deadline: 2 ** 33 });
    job.report(1);
    expect((await job.outcome()).at).toBe(2 ** 33 + 400);
  });
});

describe("Stop", () => {
  test("acts at once when there is a plan", async () => {
    const job = start();
    job.report(3);
    job.stop();
    expect(await job.outcome()).toMatchObject({ answer: { units: 3, stoppedBy: "interrupt" }, at: 0 });
  });

  test("waits for a first plan", async () => {
    const job = start();
    job.stop();
    job.report(0);
    await pass(700);
    job.report(4);
    expect(await job.outcome()).toMatchObject({ answer: { units: 4, stoppedBy: "interrupt" }, at: 700 });
  });

  test("but not for long", async () => {
    const job = start();
    job.report(0);
    job.stop();
    expect(await job.outcome()).toMatchObject({ answer: { units: 0, stoppedBy: "interrupt" }, at: 1200 });
  });
});

describe("an error", () => {
  const error = new Error("Out of memory");

  test("is told as a fault, even while Stop waits, and the last report stands", async () => {
    const job = start();
    job.report(0);
    job.stop();
    job.fail(error);
    expect((await job.outcome()).answer).toMatchObject({ units: 0, stoppedBy: "fault" });
    expect(job.onFault.mock.calls).toEqual([[error]]);
  });

  test("is thrown when it comes before any report", async () => {
    const job = start();
    job.fail(error);
    expect((await job.outcome()).error).toBe(error);
  });

  test("is thrown when the input is to blame", async () => {
    const job = start();
    job.report(1);
    job.fail(new InputError([]));
    expect((await job.outcome()).error).toBeInstanceOf(InputError);
  });

  test.each([false, true])(
    "is thrown when it is the caller's own, with an answer on its way: %s",
    async (answers) => {
      const job = start();
      job.onProgress.mockImplementation(() => {
        throw error;
      });
      if (answers) job.finish("done");
      job.report(1);
      expect((await job.outcome()).error).toBe(error);
      expect(job.onFault).not.toHaveBeenCalled();
    },
  );
});

test.each([
  ["time-limit", undefined, 5400],
  ["interrupt", AbortSignal.abort(), 0],
])("a job with nothing to salvage is ended by %s with no report", async (stoppedBy, signal, at) => {
  const job = start({ salvage: undefined, signal });
  expect(await job.outcome()).toEqual({ error: new EndedEarly(stoppedBy), at });
});
