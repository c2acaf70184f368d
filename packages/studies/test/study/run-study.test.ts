import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { solve } from "@skive/saa";
import { loadSolver } from "@skive/solver-adapters/highs";
import { KeptJobs, runStudy, threadRunner } from "@skive/studies";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { smallStudy, untimed } from "../small-study.js";

const runner = threadRunner(1);
afterAll(() => runner.close());
const study = await smallStudy();
const whole = await runStudy(study, { runner });

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "skive-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe("runStudy", () => {
  it("gives what solve gives, in the order of the trials", async () => {
    const solver = await loadSolver();
    for (const [n, { labels, job }] of study.trials.entries()) {
      const { objective, bound } = await solve(job.problem, { ...job.settings, solver });
      expect(whole.rows[n]).toMatchObject({
        ...labels,
        seed: job.settings.seed,
        objective,
        bound,
        error: null,
      });
    }
    expect(whole.rows.map((row) => row.seed)).toEqual([3, 1, 2, 3, 1, 2]);
  });

  it("gives the same rows on two threads", async () => {
    const two = threadRunner(2);
    onTestFinished(() => two.close());
    expect(untimed((await runStudy(study, { runner: two })).rows)).toEqual(untimed(whole.rows));
  });

  it("resumes after an interrupt, and runs again a job whose file was cut off", async () => {
    const kept = new KeptJobs(scratchFolder());
    const stop = new AbortController();
    const onProgress = ({ done }) => done === 3 && stop.abort();
    const cut = await runStudy(study, { runner, kept, signal: stop.signal, onProgress });
    expect(cut).toMatchObject({ stoppedBy: "interrupt", rows: { length: 3 } });
    writeFileSync(join(kept.folder, readdirSync(kept.folder)[0]), '{"objective":');

    const reports = [];
    const resumed = await runStudy(study, { runner, kept, onProgress: (progress) => reports.push(progress) });
    expect(untimed(resumed.rows)).toEqual(untimed(whole.rows));
    expect(reports[0]).toEqual({ jobs: 6, done: 2, resumed: 2, failed: 0, secondsLeft: null });
    expect(reports.map((report) => report.done)).toEqual([2, 3, 4, 5, 6]);
    expect(reports[1].secondsLeft).toBeGreaterThan(0);
    kept.discard(study);
    expect(readdirSync(kept.folder)).toEqual([]);
  });

  it("warns once and goes on when it cannot keep jobs", async () => {
    const file = join(scratchFolder(), "file");
    writeFileSync(file, "");
    const warnings = [];
    const kept = new KeptJobs(join(file, "jobs"), (warning) => warnings.push(warning));
    expect((await runStudy(study, { runner, kept })).stoppedBy).toBe("finished");
    expect(warnings).toEqual([expect.stringContaining("cannot resume")]);
  });

  it("reports a job that keeps failing, and finishes the rest", async () => {
    const [first, second] = study.trials;
    const broken = { ...first, job: { ...first.job, settings: { gap: 7 } } };
    const { rows, summary, stoppedBy } = await runStudy({ ...study, trials: [broken, second] }, { runner });
    expect(stoppedBy).toBe("finished");
    expect(rows[0]).toMatchObject({
      status: "failed",
      objective: null,
      error: expect.stringContaining("gap"),
    });
    expect(Object.keys(rows[0])).toEqual(Object.keys(rows[1]));
    expect(summary).toMatchObject([{ plans: 1, mean: whole.rows[1].objective }]);
  });

  it("runs equal jobs once, and gives each its row", async () => {
    const reports = [];
    const trials = [study.trials[0], { ...study.trials[0], labels: { problem: "again" } }];
    const { rows } = await runStudy(
      { ...study, trials },
      { runner, onProgress: ({ jobs }) => reports.push(jobs) },
    );
    expect([reports, rows.length]).toEqual([[1, 1], 2]);
  });
});
