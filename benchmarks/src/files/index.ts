import { mkdtemp, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type CommandRun, runCommand } from "../command.js";
import { type Benchmark, type Target, table } from "../measure.js";
import { OVERSIZE_FILES } from "./oversize-files.js";

const MOST_SECONDS = 2;
const MOST_MEGABYTES = 512;

export const benchmark: Benchmark = {
  summary: "the time and memory that the command takes to refuse a file past a limit",
  async run({ only = /./ }): Promise<Target[]> {
    const row = table("Limit", "File", "Its MB", "Seconds", "Peak MB");
    const folder = await mkdtemp(join(tmpdir(), "skive-files-"));
    const runs: CommandRun[] = [];
    try {
      for (const { limit, name, content } of OVERSIZE_FILES.filter(({ name }) => only.test(name))) {
        const path = join(folder, name);
        await writeFile(path, await content());
        const run = runCommand(["solve", path, ...(name.endsWith(".csv") ? ["--target", "1000"] : [])]);
        if (run.status !== 2 || !run.stderr.includes(`limit of ${limit}`))
          throw new Error(`${name} was not refused for the limit of ${limit}. ${run.stderr.slice(0, 500)}`);
        row(
          limit,
          name,
          ((await stat(path)).size / 2 ** 20).toFixed(1),
          run.seconds.toFixed(2),
          run.megabytes,
        );
        runs.push(run);
      }
    } finally {
      await rm(folder, { recursive: true });
    }
    const seconds = Math.max(...runs.map((run) => run.seconds));
    const megabytes = Math.max(...runs.map((run) => run.megabytes));
    return [
      {
        claim: `a refusal takes at most ${MOST_SECONDS} s`,
        measured: `${seconds.toFixed(2)} s at worst`,
        met: seconds <= MOST_SECONDS,
      },
      {
        claim: `a refusal takes at most ${MOST_MEGABYTES} MB`,
        measured: `${megabytes} MB at worst`,
        met: megabytes <= MOST_MEGABYTES,
      },
    ];
  },
};
