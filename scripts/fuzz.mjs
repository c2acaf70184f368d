// `npm run fuzz -- [RUNS] [SEED]`: every property test, for many more runs than `npm test` gives it.
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageFolders, ROOT } from "./workspace.mjs";

const [
  runs = process.env.SKIVE_FUZZ_RUNS ?? "2000",
  seed = process.env.SKIVE_FUZZ_SEED ?? `${randomInt(2 ** 31)}`,
] = process.argv.slice(2);
if (!/^[1-9]\d*$/.test(runs) || !/^\d+$/.test(seed)) {
  console.error("Usage: npm run fuzz -- [RUNS] [SEED], both whole numbers.");
  process.exit(2);
}
console.log(`To repeat this: npm run fuzz -- ${runs} ${seed}`);

for (const folder of packageFolders()) {
  const tests = join(ROOT, folder, "test");
  const files = (existsSync(tests) ? readdirSync(tests, { recursive: true }) : [])
    .map((name) => join(tests, name))
    .filter((path) => path.endsWith(".test.ts") && readFileSync(path, "utf8").includes('"fast-check"'));
  if (files.length === 0) continue;
  const vitest = join(ROOT, "node_modules/vitest/vitest.mjs");
  const { status } = spawnSync(process.execPath, [vitest, "run", "--testTimeout=0", ...files], {
    cwd: join(ROOT, folder),
    env: { ...process.env, SKIVE_FUZZ_RUNS: runs, SKIVE_FUZZ_SEED: seed },
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
