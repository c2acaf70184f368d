import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder, skive } from "../skive.js";

test.each([[[]], [["start.json"]], [["start.xlsx"]]])(
  "the starter from init %j solves as it stands",
  async (names) => {
    const cwd = scratchFolder();
    expect((await skive(["init", ...names], { cwd })).status).toBe(0);
    const { stdout } = await skive(["solve", names[0] ?? "problem.yaml", "--json", "--gap", "10%"], { cwd });
    expect(JSON.parse(stdout).runs.length).toBeGreaterThan(0);
  },
);

test("init never replaces a file", async () => {
  const cwd = scratchFolder({ "problem.yaml": "mine" });
  expect(await skive(["init"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("already exists"),
  });
  expect(readFileSync(join(cwd, "problem.yaml"), "utf8")).toBe("mine");
});
