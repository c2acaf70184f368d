import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchFolder, skive, start } from "../skive.js";

const billions = {
  version: 1,
  costs: { setup: 1e9 },
  items: [
    { id: "A", width: 400, cost: 4, available: 2_500_000_001 },
    { id: "B", width: 600, cost: 6.1, available: 2_500_000_001 },
    { id: "C", width: 350, cost: 3.7 },
  ],
  products: [
    { id: "P", width: 1000, demand: 3e9, shortageCost: 30 },
    { id: "Q", width: 1300, demand: 3e9, shortageCost: 40 },
  ],
};
/** They make the patterns too many to list, so that `export` needs a solver. */
const slivers = Array.from({ length: 25 }, (_, n) => ({ id: `S${n}`, width: 90 + 7 * n, cost: 2 }));
const files = {
  "plant.json": JSON.stringify({ ...billions, items: [...billions.items, ...slivers] }),
  "limited.json": JSON.stringify({ problems: [billions], options: { timeLimit: 1 } }),
  "unlimited.json": JSON.stringify({ problems: [billions] }),
};
const EXPORT = ["export", "plant.json", "--out", "model.lp"];

async function studyRow(file, env?) {
  const cwd = scratchFolder(files);
  const { stdout } = await skive(["study", file, "--json", "--keep-in", cwd], { cwd, env });
  return JSON.parse(stdout).rows[0];
}

test("HiGHS returns by itself from a problem whose integers pass 32 bits", async () => {
  const { objective, gap } = await studyRow("unlimited.json");
  expect(objective).toBeGreaterThan(0);
  expect(gap).toBeLessThan(0.02);
});

describe("with a solver that never returns", () => {
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(import.meta.dirname, "stuck-solver.cjs"))}` };

  test("a study's job ends at its time limit, with its best plan", async () => {
    expect(await studyRow("limited.json", env)).toMatchObject({
      stoppedBy: "time-limit",
      objective: expect.any(Number),
      error: null,
    });
  });

  test("export ends at its time limit, with the patterns so far", async () => {
    const cwd = scratchFolder(files);
    expect(await skive([...EXPORT, "--time-limit", "3"], { cwd, env })).toMatchObject({ status: 0 });
    expect(readFileSync(join(cwd, "model.lp"), "utf8")).toContain("run_1_");
  });

  test.skipIf(process.platform === "win32")("export ends at Ctrl-C, and writes nothing", async () => {
    const cwd = scratchFolder(files);
    const child = start([...EXPORT, "--time-limit", "1000"], { cwd, env });
    expect(String(await once(child.stderr, "data"))).toBe("stuck\n");
    child.kill("SIGINT");
    expect((await once(child, "exit"))[0]).toBe(130);
    expect(readdirSync(cwd)).not.toContain("model.lp");
  });
});
